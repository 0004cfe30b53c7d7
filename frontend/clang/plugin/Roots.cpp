// Finds where the export starts. Everything else is exported only if these reach it.
#include "CodeVisitor.h"
#include "Export.h"
#include "clang/AST/ASTLambda.h"
#include "clang/AST/DeclObjC.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace decorum {
namespace {

/// Whether clang made \p function on its way from a template to an instantiation: a member that is
/// still a template, or one that was declared with its class and never used.
bool isUnfinishedInstantiation(const FunctionDecl &function) {
  return isCopiedTemplate(function) ||
         (function.isTemplateInstantiation() && !isTemplatePattern(function) &&
          !function.hasBody() && !function.isUsed());
}

class RootFinder : public CodeVisitor {
public:
  explicit RootFinder(Export &to) : to(to) {}

  bool TraverseDecl(Decl *declaration) override {
    if (!declaration || to.sites.inSystemHeader(declaration->getLocation()))
      return true;
    if (to.searched)
      to.searched->push_back(declaration);
    return DynamicRecursiveASTVisitor::TraverseDecl(declaration);
  }

  bool VisitFunctionDecl(FunctionDecl *function) override {
    bool isWritten = !function->isImplicit() || isLambdaCallOperator(function);
    // A friend declaration in a template names no one function.
    bool isDependentFriend = function->getFriendObjectKind() &&
                             function->getLexicalDeclContext()->isDependentContext() &&
                             !function->isThisDeclarationADefinition();
    // An implicit destructor inherits its base's effects, and may run with no call that names it.
    bool inheritsEffects = !function->getFunctionEffects().empty();
    if ((isWritten || inheritsEffects) && !isDependentFriend && !function->isInvalidDecl() &&
        !isa<CXXDeductionGuideDecl>(function) && !isUnfinishedInstantiation(*function))
      to.functions.mention(*function);
    return true;
  }

  bool VisitBlockDecl(BlockDecl *block) override {
    to.functions.mention(*block);
    return true;
  }

  bool VisitObjCMethodDecl(ObjCMethodDecl *method) override {
    if (method->hasBody() && !method->isImplicit())
      to.functions.mention(*method);
    return true;
  }

  bool VisitImplicitCastExpr(ImplicitCastExpr *cast) override {
    if (cast->getType().isNull() || cast->getCastKind() == CK_NullToPointer ||
        cast->getCastKind() == CK_NullToMemberPointer)
      return true;
    FunctionEffectsRef target = FunctionEffectsRef::get(cast->getType());
    if (target.empty())
      return true;
    FunctionEffectsRef source = FunctionEffectsRef::get(cast->getSubExpr()->getType());
    if (source != target)
      exportConversion(*cast, source, target);
    return true;
  }

  bool VisitAbstractConditionalOperator(AbstractConditionalOperator *choice) override {
    exportTypeMatch(*choice->getTrueExpr());
    exportTypeMatch(*choice->getFalseExpr());
    return true;
  }

  bool VisitBinaryOperator(BinaryOperator *operation) override {
    if (operation->isComparisonOp()) {
      exportTypeMatch(*operation->getLHS());
      exportTypeMatch(*operation->getRHS());
    }
    return true;
  }

private:
  static const FunctionDecl *functionNamedBy(const Expr &value) {
    return dyn_cast_or_null<FunctionDecl>(value.getReferencedDeclOfCallee());
  }

  void exportConversion(const ImplicitCastExpr &cast, const FunctionEffectsRef &source,
                        const FunctionEffectsRef &target) {
    Term site = to.reportableSite(cast.getBeginLoc());
    to.sink.add("c_conversion",
                {Term::fragment(), site,
                 to.sink.symbol(cast.isPartOfExplicitCast() ? "cast" : "implicit")});
    to.addEffects("c_converted_from", site, source);
    to.addEffects("c_converted_to", site, target);
    if (const FunctionDecl *function = functionNamedBy(*cast.getSubExpr()))
      to.sink.add("c_converted_function", {site, to.functions.mention(*function)});
    to.sink.endFragment();
  }

  void exportTypeMatch(const Expr &operand) {
    if (const FunctionDecl *function = functionNamedBy(operand)) {
      to.sink.add("c_type_matched", {to.functions.mention(*function)});
      to.sink.endFragment();
    }
  }

  Export &to;
};

/// A system header is not searched, but it may include a user's file inside one of its scopes, and
/// it may hold definitions that other units link to.
void exportSystemRoots(Export &to, Decl &declaration) {
  if (isa<NamespaceDecl, LinkageSpecDecl>(declaration)) {
    for (Decl *member : cast<DeclContext>(declaration).decls())
      exportRoots(to, *member);
  } else if (const auto *function = dyn_cast<FunctionDecl>(&declaration)) {
    if (function->doesThisDeclarationHaveABody() && !isTemplatePattern(*function) &&
        (!function->getFunctionEffects().empty() ||
         (!function->isInlined() && function->isExternallyVisible())))
      to.functions.mention(*function);
  }
}

} // namespace

void exportRoots(Export &to, Decl &declaration) {
  if (to.sites.inSystemHeader(declaration.getLocation()))
    exportSystemRoots(to, declaration);
  else
    RootFinder(to).TraverseDecl(&declaration);
}

} // namespace decorum
