// Which of a segment's identifiers reach as far as a namespace; SharedTrace.h describes the record.
#include "SharedNames.h"
#include "llvm/ADT/DenseSet.h"

namespace decorum::trace {
using namespace clang;

/// Whether \p declaration hides whatever a namespace may declare under the same name.
bool isInner(const NamedDecl &declaration) {
  if (isa<ParmVarDecl>(declaration) || declaration.isTemplateParameter())
    return true;
  return isa<ValueDecl, TypedefNameDecl, TagDecl>(declaration) &&
         !isa<UnresolvedUsingValueDecl>(declaration) &&
         !declaration.getDeclContext()->getRedeclContext()->isFileContext();
}

/// Finds the identifiers that declare or name a member, a local or a parameter. One that it
/// misses only makes sharing more cautious.
class InnerNameFinder : public DynamicRecursiveASTVisitor {
public:
  bool VisitNamedDecl(NamedDecl *declaration) override {
    return addIfInner(*declaration, declaration->getLocation());
  }

  bool VisitDeclRefExpr(DeclRefExpr *reference) override {
    return addIfInner(*reference->getFoundDecl(), reference->getLocation());
  }

  bool VisitTypedefTypeLoc(TypedefTypeLoc type) override {
    return addIfInner(*type.getDecl(), type.getNameLoc());
  }

  bool VisitTagTypeLoc(TagTypeLoc type) override {
    return addIfInner(*type.getDecl(), type.getNameLoc());
  }

  bool VisitTemplateTypeParmTypeLoc(TemplateTypeParmTypeLoc type) override {
    return add(type.getTypePtr()->getIdentifier(), type.getNameLoc());
  }

  bool VisitDependentNameTypeLoc(DependentNameTypeLoc type) override {
    return add(type.getTypePtr()->getIdentifier(), type.getNameLoc());
  }

  bool VisitMemberExpr(MemberExpr *member) override { return add(member->getMemberNameInfo()); }

  bool VisitUnresolvedMemberExpr(UnresolvedMemberExpr *member) override {
    return add(member->getMemberNameInfo());
  }

  bool VisitCXXDependentScopeMemberExpr(CXXDependentScopeMemberExpr *member) override {
    return add(member->getMemberNameInfo());
  }

  bool VisitDependentScopeDeclRefExpr(DependentScopeDeclRefExpr *member) override {
    return add(member->getNameInfo());
  }

  bool TraverseConstructorInitializer(CXXCtorInitializer *initializer) override {
    if (const FieldDecl *member = initializer->getAnyMember())
      add(member->getIdentifier(), initializer->getMemberLocation());
    return DynamicRecursiveASTVisitor::TraverseConstructorInitializer(initializer);
  }

  llvm::DenseSet<std::pair<const IdentifierInfo *, SourceLocation>> found;

private:
  bool addIfInner(const NamedDecl &declaration, SourceLocation location) {
    return !isInner(declaration) || add(declaration.getIdentifier(), location);
  }

  bool add(const DeclarationNameInfo &name) {
    return add(name.getName().getAsIdentifierInfo(), name.getLoc());
  }

  bool add(const IdentifierInfo *name, SourceLocation location) {
    found.insert({name, location});
    return true;
  }
};

} // namespace decorum::trace

void decorum::traceUses(clang::ASTContext &context, llvm::ArrayRef<ParsedName> names) {
  trace::InnerNameFinder inner;
  trace::forEachMember(*context.getTranslationUnitDecl(), [&](clang::Decl &declaration) {
    if (!trace::isSystems(declaration))
      inner.TraverseDecl(&declaration);
  });
  llvm::DenseSet<std::pair<unsigned, const clang::IdentifierInfo *>> written;
  for (auto [segment, name, location] : names)
    if (!inner.found.contains({name, location}) && written.insert({segment, name}).second)
      Segments::write('u', segment, name->getName());
}
