// Exports the calls in a body, those that the source spells out and those that it does not.
#pragma once

#include "Contexts.h"
#include "Elision.h"

namespace decorum {

class CallWalker : public ContextWalker {
public:
  using ContextWalker::ContextWalker;

  /// Exports the whole definition.
  void run();

  bool VisitCallExpr(clang::CallExpr *call) override;
  bool VisitCXXConstructExpr(clang::CXXConstructExpr *construction) override;
  bool VisitCXXInheritedCtorInitExpr(clang::CXXInheritedCtorInitExpr *construction) override;
  bool VisitCXXNewExpr(clang::CXXNewExpr *creation) override;
  bool VisitCXXDeleteExpr(clang::CXXDeleteExpr *deletion) override;
  bool VisitCXXBindTemporaryExpr(clang::CXXBindTemporaryExpr *temporary) override;
  bool VisitMaterializeTemporaryExpr(clang::MaterializeTemporaryExpr *temporary) override;
  bool VisitVarDecl(clang::VarDecl *variable) override;
  bool VisitReturnStmt(clang::ReturnStmt *exit) override;
  bool VisitCXXThrowExpr(clang::CXXThrowExpr *exit) override;
  bool VisitBlockExpr(clang::BlockExpr *block) override;
  bool VisitLambdaExpr(clang::LambdaExpr *lambda) override;
  bool VisitDeclRefExpr(clang::DeclRefExpr *reference) override;
  bool TraverseConstructorInitializer(clang::CXXCtorInitializer *initializer) override;

private:
  /// Returns the call's site, or nothing for a trivial member, for which no code is generated.
  std::optional<Term> addCall(const clang::Decl &callee, clang::SourceLocation location,
                              const char *how, const char *context = nullptr);
  std::optional<Term> addDestruction(clang::QualType type, clang::SourceLocation location,
                                     const char *how, const char *context = nullptr);
  void addDispatch(Term site, const clang::CXXMethodDecl &method, const clang::Expr *object);
  void addIndirectCall(const clang::CallExpr &call, const clang::ValueDecl *pointer);
  void addSubobjectDestructions(const clang::CXXDestructorDecl &destructor);
  void passArguments(llvm::ArrayRef<const clang::Expr *> arguments);
  void mentionIfConstrained(const clang::FunctionDecl &function);

  Elision elision;
};

} // namespace decorum
