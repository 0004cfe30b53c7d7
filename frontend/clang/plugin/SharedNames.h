// Questions about declarations that the evidence on shared headers needs.
#pragma once

#include "SharedTrace.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/DynamicRecursiveASTVisitor.h"
#include "clang/AST/ExprCXX.h"

namespace decorum::trace {
using namespace clang;

/// Finds the classes, enumerations and class templates that a type names.
class ClassFinder : public DynamicRecursiveASTVisitor {
public:
  explicit ClassFinder(QualType type) { TraverseType(type.getCanonicalType()); }

  bool VisitTagType(TagType *type) override {
    found.push_back(type->getDecl());
    return true;
  }

  bool VisitTemplateSpecializationType(TemplateSpecializationType *type) override {
    const TemplateDecl *named = type->getTemplateName().getAsTemplateDecl();
    if (isa_and_nonnull<ClassTemplateDecl>(named))
      found.push_back(named);
    return true;
  }

  llvm::SmallVector<const NamedDecl *, 4> found;
};

inline llvm::SmallVector<const NamedDecl *, 4> classesInParametersOf(const FunctionDecl &function) {
  llvm::SmallVector<const NamedDecl *, 4> classes;
  for (const ParmVarDecl *parameter : function.parameters())
    classes.append(ClassFinder(parameter->getType()).found);
  return classes;
}

inline llvm::SmallVector<const NamedDecl *, 4> classesIn(const TemplateArgumentList &arguments) {
  llvm::SmallVector<const NamedDecl *, 4> classes;
  for (const TemplateArgument &argument : arguments.asArray())
    if (argument.getKind() == TemplateArgument::Type)
      classes.append(ClassFinder(argument.getAsType()).found);
  return classes;
}

/// Calls \p action for \p declaration, or if that is a namespace for all that stands in it.
inline void forEachMember(Decl &declaration, llvm::function_ref<void(Decl &)> action) {
  if (isa<TranslationUnitDecl, NamespaceDecl, LinkageSpecDecl>(declaration)) {
    for (Decl *member : cast<DeclContext>(declaration).noload_decls())
      if (!member->isFromASTFile())
        forEachMember(*member, action);
  } else if (!declaration.isImplicit() && declaration.getLocation().isValid()) {
    action(declaration);
  }
}

inline bool isSystems(const Decl &declaration) {
  const SourceManager &sources = declaration.getASTContext().getSourceManager();
  return sources.isInSystemHeader(sources.getExpansionLoc(declaration.getLocation()));
}

inline bool isNewFreeFunction(const FunctionDecl *function) {
  return function && function->getDeclContext()->getRedeclContext()->isFileContext() &&
         function->isFirstDecl() && !isa<CXXDeductionGuideDecl>(function);
}

/// Returns the named class that \p type is or points to, or null.
inline const TagDecl *classBehind(QualType type) {
  if (type.isNull())
    return nullptr;
  const TagDecl *tag = type.getNonReferenceType()->getPointeeOrArrayElementType()->getAsTagDecl();
  return tag && tag->getIdentifier() ? tag : nullptr;
}

} // namespace decorum::trace
