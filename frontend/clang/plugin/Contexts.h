// The circumstances in which a call or construct stands; see `c_context` in rules/schema/c.dl.
#pragma once

#include "Export.h"
#include "clang/AST/DynamicRecursiveASTVisitor.h"
#include "clang/AST/ExprCXX.h"
#include "llvm/Support/SaveAndRestore.h"

namespace decorum {

/// Walks one function's own code, and knows the contexts of the place that it has reached. Nested
/// lambdas, blocks and classes are functions of their own, and are not entered.
class ContextWalker : public clang::DynamicRecursiveASTVisitor {
public:
  ContextWalker(Export &to, const clang::Decl &definition);

  bool TraverseDecl(clang::Decl *declaration) override;
  bool TraverseStmt(clang::Stmt *statement) override;
  bool TraverseAttr(clang::Attr *attribute) override;
  bool TraverseTypeLoc(clang::TypeLoc type, bool qualifier) override;
  bool TraverseTemplateArgumentLoc(const clang::TemplateArgumentLoc &argument) override;
  bool TraverseConceptRequirement(clang::concepts::Requirement *) override { return true; }

  bool TraverseBlockExpr(clang::BlockExpr *block) override;
  bool TraverseCallExpr(clang::CallExpr *call) override;
  bool TraverseChooseExpr(clang::ChooseExpr *choice) override;
  bool TraverseConditionalOperator(clang::ConditionalOperator *choice) override;
  bool TraverseCXXDefaultArgExpr(clang::CXXDefaultArgExpr *argument) override;
  bool TraverseCXXTypeidExpr(clang::CXXTypeidExpr *query) override;
  bool TraverseGenericSelectionExpr(clang::GenericSelectionExpr *selection) override;
  bool TraverseIfStmt(clang::IfStmt *branch) override;
  bool TraverseInitListExpr(clang::InitListExpr *list) override;
  bool TraverseCXXParenListInitExpr(clang::CXXParenListInitExpr *list) override;
  bool TraverseLambdaExpr(clang::LambdaExpr *lambda) override;
  bool TraverseUnaryExprOrTypeTraitExpr(clang::UnaryExprOrTypeTraitExpr *query) override;

protected:
  /// Makes a site with the current contexts.
  Term siteAt(clang::SourceLocation location);

  void addContext(Term site, const char *name) { sink.add("c_context", {site, sink.symbol(name)}); }

  bool isOwnParameter(const clang::Decl &declaration) const;

  Export &to;
  FactSink &sink;
  const clang::Decl &definition;
  const bool inSystemHeader;

private:
  /// Adds a context, if it is not null, for as long as this object lives.
  class Within {
  public:
    Within(ContextWalker &walker, const char *context);
    ~Within() { contexts.truncate(depth); }

  private:
    llvm::SmallVectorImpl<const char *> &contexts;
    size_t depth;
  };

  bool traverseIn(const char *context, clang::Stmt *statement);
  bool traverseOwnParameter(clang::ParmVarDecl &parameter);

  llvm::SmallVector<const char *, 8> contexts;
  /// The innermost type being walked, whose context does not hold for all of its parts.
  const char *typeContext = nullptr;
  /// The outermost call that left out the argument being walked.
  clang::SourceLocation defaultArgumentUse;
  const clang::Stmt *ownNoexcept = nullptr;
  const clang::Stmt *ownConstraint = nullptr;
};

} // namespace decorum
