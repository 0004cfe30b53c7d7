#include "Calls.h"

#include "clang/AST/Attr.h"

using namespace clang;

namespace decorum {
namespace {

const char *const Elided = "elided";

bool isDestroyedByCallee(QualType type) {
  const CXXRecordDecl *record = type->getAsCXXRecordDecl();
  return record && record->hasDefinition() && record->isParamDestroyedInCallee();
}

/// Returns the object of a call that dispatches on its dynamic type, or null if it does not.
const Expr *dispatchedObjectOf(const CallExpr &call) {
  if (isa<CXXOperatorCallExpr>(call))
    return call.getArg(0);
  const Expr *callee = call.getCallee()->IgnoreParens();
  if (const auto *member = dyn_cast<MemberExpr>(callee))
    return member->hasQualifier() ? nullptr : member->getBase();
  const auto *throughPointer = dyn_cast<BinaryOperator>(callee);
  return throughPointer ? throughPointer->getLHS() : nullptr;
}

} // namespace

void CallWalker::run() {
  if (const auto *destructor = dyn_cast<CXXDestructorDecl>(&definition))
    addSubobjectDestructions(*destructor);
  // Whoever holds an object can call its virtual methods, with no call that names them.
  if (const auto *constructor = dyn_cast<CXXConstructorDecl>(&definition);
      constructor && inSystemHeader && constructor->getParent()->isPolymorphic())
    for (const CXXMethodDecl *method : constructor->getParent()->methods())
      if (method->isVirtual())
        mentionIfConstrained(*method);
  TraverseDecl(const_cast<Decl *>(&definition));
}

std::optional<Term> CallWalker::addCall(const Decl &callee, SourceLocation location,
                                        const char *how, const char *context) {
  if (const auto *function = dyn_cast<FunctionDecl>(&callee))
    if (function->isInvalidDecl() ||
        (function->isTrivial() && function->getFunctionEffects().empty()))
      return std::nullopt;
  Term site = siteAt(location);
  sink.add("c_call", {Term::fragment(), to.functions.mention(callee), site});
  if (how)
    sink.add("c_implied", {site, sink.symbol(how)});
  if (context)
    addContext(site, context);
  return site;
}

std::optional<Term> CallWalker::addDestruction(QualType type, SourceLocation location,
                                               const char *how, const char *context) {
  const CXXRecordDecl *record = type->getBaseElementTypeUnsafe()->getAsCXXRecordDecl();
  const CXXDestructorDecl *destructor =
      record && record->hasDefinition() ? record->getDestructor() : nullptr;
  if (!destructor || destructor->isDeleted())
    return std::nullopt;
  return addCall(*destructor, location, how, context);
}

void CallWalker::addDispatch(Term site, const CXXMethodDecl &method, const Expr *object) {
  if (!method.isVirtual() || !object || object->isTypeDependent())
    return;
  sink.add("c_dispatch", {site});
  if (const CXXMethodDecl *only = method.getDevirtualizedMethod(object, /*IsAppleKext=*/false))
    sink.add("c_only_target", {site, to.functions.mention(*only)});
}

void CallWalker::addIndirectCall(const CallExpr &call, const ValueDecl *pointer) {
  QualType type = pointer ? pointer->getType() : call.getCallee()->getType();
  if (type->isSpecificPlaceholderType(BuiltinType::BoundMember))
    type = Expr::findBoundMemberType(call.getCallee());
  Term site = siteAt(call.getBeginLoc());
  StringRef name = pointer && pointer->getIdentifier() ? pointer->getName() : "";
  sink.add("c_indirect_call", {Term::fragment(), site, sink.symbol(name)});
  if (!type.isNull())
    to.addEffects("c_callee_type", site, FunctionEffectsRef::get(type));
}

void CallWalker::addSubobjectDestructions(const CXXDestructorDecl &destructor) {
  const CXXRecordDecl &record = *destructor.getParent();
  SourceLocation location = destructor.getLocation();
  for (const FieldDecl *field : record.fields())
    addDestruction(field->getType(), location, "member destructor",
                   record.isUnion() ? "union member" : nullptr);
  for (const CXXBaseSpecifier &base : record.bases())
    addDestruction(base.getType(), location, "base destructor");
  for (const CXXBaseSpecifier &shared : record.vbases())
    if (llvm::none_of(record.bases(), [&](const CXXBaseSpecifier &base) {
          return to.context.hasSameUnqualifiedType(base.getType(), shared.getType());
        }))
      addDestruction(shared.getType(), location, "indirect virtual base destructor");
}

void CallWalker::passArguments(llvm::ArrayRef<const Expr *> arguments) {
  for (const Expr *argument : arguments)
    if (isDestroyedByCallee(argument->getType()))
      elision.initializes(argument);
}

void CallWalker::mentionIfConstrained(const FunctionDecl &function) {
  if (!function.getFunctionEffects().empty() && !isTemplatePattern(function))
    to.functions.mention(function);
}

bool CallWalker::VisitCallExpr(CallExpr *call) {
  if (call->containsErrors() || isa<CXXPseudoDestructorExpr>(call->getCallee()->IgnoreParens()))
    return true;
  passArguments({call->getArgs(), call->getNumArgs()});
  const Decl *callee = call->getCallee()->getReferencedDeclOfCallee();
  if (!isa_and_nonnull<FunctionDecl, BlockDecl>(callee)) {
    addIndirectCall(*call, dyn_cast_or_null<ValueDecl>(callee));
    return true;
  }
  std::optional<Term> site = addCall(*callee, call->getBeginLoc(), nullptr);
  if (const auto *method = dyn_cast<CXXMethodDecl>(callee); method && site)
    addDispatch(*site, *method, dispatchedObjectOf(*call));
  return true;
}

bool CallWalker::VisitCXXConstructExpr(CXXConstructExpr *construction) {
  passArguments({construction->getArgs(), construction->getNumArgs()});
  addCall(*construction->getConstructor(), construction->getLocation(), "constructor",
          elision.isElided(*construction) ? Elided : nullptr);
  return true;
}

bool CallWalker::VisitCXXInheritedCtorInitExpr(CXXInheritedCtorInitExpr *construction) {
  addCall(*construction->getConstructor(), construction->getLocation(), "inherited constructor");
  return true;
}

bool CallWalker::VisitCXXNewExpr(CXXNewExpr *creation) {
  elision.initializes(creation->getInitializer());
  if (const FunctionDecl *allocator = creation->getOperatorNew())
    addCall(*allocator, creation->getBeginLoc(), "new");
  return true;
}

bool CallWalker::VisitCXXDeleteExpr(CXXDeleteExpr *deletion) {
  const FunctionDecl *deallocator = deletion->getOperatorDelete();
  if (!deallocator)
    return true;
  QualType type = deletion->getDestroyedType();
  if (!deallocator->isDestroyingOperatorDelete())
    if (auto site = addDestruction(type, deletion->getBeginLoc(), "deleted object's destructor");
        site && !deletion->isArrayForm())
      addDispatch(*site, *type->getAsCXXRecordDecl()->getDestructor(), deletion->getArgument());
  addCall(*deallocator, deletion->getBeginLoc(), "delete");
  return true;
}

bool CallWalker::VisitCXXBindTemporaryExpr(CXXBindTemporaryExpr *temporary) {
  if (const CXXDestructorDecl *destructor = temporary->getTemporary()->getDestructor())
    addCall(*destructor, temporary->getBeginLoc(), "temporary's destructor",
            elision.isElided(*temporary) ? Elided : nullptr);
  return true;
}

// A braced list that is bound to a reference makes a temporary that nothing else in the tree shows.
bool CallWalker::VisitMaterializeTemporaryExpr(MaterializeTemporaryExpr *temporary) {
  const Expr *value = temporary->getSubExpr()->IgnoreParenImpCasts();
  if (isa<InitListExpr>(value) && !isa<CXXBindTemporaryExpr>(temporary->getSubExpr()) &&
      !elision.isElided(*temporary))
    addDestruction(value->getType(), temporary->getBeginLoc(), "braced temporary's destructor");
  return true;
}

bool CallWalker::VisitVarDecl(VarDecl *variable) {
  elision.initializes(isa<ParmVarDecl>(variable) ? nullptr : variable->getInit());
  SourceLocation location = variable->getLocation();
  if (const auto *cleanup = variable->getAttr<CleanupAttr>(); cleanup && cleanup->getFunctionDecl())
    addCall(*cleanup->getFunctionDecl(), location, "cleanup function");

  if (variable->getType()->isDependentType() ||
      variable->needsDestruction(to.context) != QualType::DK_cxx_destructor)
    return true;
  const char *context = nullptr;
  if (variable->hasGlobalStorage())
    context = "at exit";
  else if (isa<ParmVarDecl>(variable) && !isDestroyedByCallee(variable->getType()))
    context = "destroyed by caller";
  addDestruction(variable->getType(), location, "variable's destructor", context);
  return true;
}

bool CallWalker::VisitReturnStmt(ReturnStmt *exit) {
  elision.initializes(exit->getRetValue());
  return true;
}

bool CallWalker::VisitCXXThrowExpr(CXXThrowExpr *exit) {
  elision.initializes(exit->getSubExpr());
  return true;
}

bool CallWalker::TraverseConstructorInitializer(CXXCtorInitializer *initializer) {
  elision.initializes(initializer->getInit());
  return ContextWalker::TraverseConstructorInitializer(initializer);
}

bool CallWalker::VisitBlockExpr(BlockExpr *block) {
  for (const BlockDecl::Capture &capture : block->getBlockDecl()->captures())
    if (capture.hasCopyExpr())
      addDestruction(capture.getVariable()->getType(), block->getBeginLoc(),
                     "variable's destructor");
  return true;
}

bool CallWalker::VisitLambdaExpr(LambdaExpr *lambda) {
  mentionIfConstrained(*lambda->getCallOperator());
  return true;
}

bool CallWalker::VisitDeclRefExpr(DeclRefExpr *reference) {
  if (const auto *function = dyn_cast<FunctionDecl>(reference->getDecl()))
    mentionIfConstrained(*function);
  return true;
}

} // namespace decorum
