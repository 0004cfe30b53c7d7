// A shared header's templates are instantiated at its end, and not at the unit's. This finds the
// declarations of a unit that they would have seen there; SharedTrace.h describes the records.
#include "SharedNames.h"
#include "llvm/ADT/StringSet.h"

namespace decorum::trace {
using namespace clang;

/// Finds what an instantiation could make of a declaration that comes after the header: the names
/// that it looks up by their arguments' types, and the classes that it finds incomplete.
class LateLookupFinder : public DynamicRecursiveASTVisitor {
public:
  void searchInstantiation(Decl *declaration) {
    inInstantiation = ShouldVisitImplicitCode = true;
    TraverseDecl(declaration);
  }

  bool VisitUnresolvedLookupExpr(UnresolvedLookupExpr *lookup) override {
    if (lookup->requiresADL() && lookup->getName().isIdentifier())
      names.insert(lookup->getName().getAsIdentifierInfo()->getName());
    return true;
  }

  bool VisitCXXDeleteExpr(CXXDeleteExpr *deletion) override {
    noteIfIncomplete(deletion->getArgument()->getType());
    return true;
  }

  bool VisitExpr(Expr *expression) override {
    if (inInstantiation)
      noteIfIncomplete(expression->getType());
    return true;
  }

  bool VisitType(Type *type) override {
    if (inInstantiation)
      noteIfIncomplete(QualType(type, 0));
    return true;
  }

  // The language itself looks these up, for range-based loops and structured bindings.
  llvm::StringSet<> names{"begin", "end", "get"};

private:
  void noteIfIncomplete(QualType type) {
    if (const TagDecl *tag = classBehind(type); tag && !tag->getDefinition())
      names.insert(tag->getName());
  }

  bool inInstantiation = false;
};

bool isOrdinaryOperator(const FunctionDecl &function) {
  return function.isOverloadedOperator() && !function.getDeclName().isAnyOperatorNewOrDelete();
}

bool isFromHeader(const Decl *declaration) {
  return declaration->getCanonicalDecl()->isFromASTFile();
}

template <typename Partial> bool specializesForHeader(const Decl &declaration) {
  const auto *partial = dyn_cast<Partial>(&declaration);
  return partial && isFromHeader(partial->getSpecializedTemplate()) &&
         llvm::all_of(classesIn(partial->getTemplateArgs()), isFromHeader);
}

/// Whether the header's instantiations could have found and chosen \p function.
bool isInReachOfHeader(const FunctionDecl &function) {
  const DeclContext *scope = function.getDeclContext()->getRedeclContext();
  while (scope->isInlineNamespace())
    scope = scope->getParent()->getRedeclContext();
  return (scope->isTranslationUnit() || isFromHeader(cast<Decl>(scope))) &&
         llvm::all_of(classesInParametersOf(function), isFromHeader);
}

/// Returns the name for an `L` record: "*" if it needs no look-up, and "" for none.
StringRef lateNameOf(const Decl &declaration) {
  if (specializesForHeader<ClassTemplatePartialSpecializationDecl>(declaration) ||
      specializesForHeader<VarTemplatePartialSpecializationDecl>(declaration))
    return "*";
  const auto *described = dyn_cast<ClassTemplateDecl>(&declaration);
  if (const auto *tag = dyn_cast<TagDecl>(described ? described->getTemplatedDecl() : &declaration))
    return tag->isThisDeclarationADefinition() && isFromHeader(tag) ? tag->getName() : "";
  const FunctionDecl *function = declaration.getAsFunction();
  if (!isNewFreeFunction(function) || function->isTemplateInstantiation() ||
      !isInReachOfHeader(*function))
    return "";
  return isOrdinaryOperator(*function) ? "*" : function->getIdentifier() ? function->getName() : "";
}

} // namespace decorum::trace

void decorum::traceLateLookups(clang::ASTContext &context,
                               llvm::ArrayRef<clang::Decl *> madeAtEnd) {
  trace::LateLookupFinder finder;
  finder.TraverseAST(context);
  for (clang::Decl *instantiation : madeAtEnd)
    finder.searchInstantiation(instantiation);
  for (llvm::StringRef name : finder.names.keys())
    writeRecord('l', name);
}

void decorum::traceLateDeclarations(clang::Decl &declaration) {
  if (declaration.isFromASTFile())
    return;
  trace::forEachMember(declaration, [](clang::Decl &member) {
    if (llvm::StringRef name = trace::isSystems(member) ? "" : trace::lateNameOf(member);
        !name.empty()) {
      writeRecord('L', name);
      llvm::outs().flush();
    }
  });
}
