#include "Contexts.h"

#include "clang/AST/Attr.h"
#include "clang/AST/TypeLoc.h"
#include "clang/Basic/Builtins.h"

using namespace clang;

namespace decorum {
namespace {

const char *const Unevaluated = "unevaluated";
const char *const CompileTime = "compile time";
const char *const Discarded = "discarded";

/// Returns the value that \p condition has at run time, if it only asks whether it is run time.
std::optional<bool> runTimeValueOf(const Expr &condition) {
  const Expr *bare = condition.IgnoreParenImpCasts();
  if (const auto *negation = dyn_cast<UnaryOperator>(bare);
      negation && negation->getOpcode() == UO_LNot) {
    std::optional<bool> inner = runTimeValueOf(*negation->getSubExpr());
    return inner ? std::optional<bool>(!*inner) : std::nullopt;
  }
  if (const auto *both = dyn_cast<BinaryOperator>(bare); both && both->getOpcode() == BO_LAnd)
    return runTimeValueOf(*both->getLHS()) == false || runTimeValueOf(*both->getRHS()) == false
               ? std::optional<bool>(false)
               : std::nullopt;
  const auto *call = dyn_cast<CallExpr>(bare);
  const FunctionDecl *callee = call ? call->getDirectCallee() : nullptr;
  // Each standard library wraps the builtin under names of its own.
  if (callee && callee->getIdentifier() && (callee->isInStdNamespace() || callee->getBuiltinID()) &&
      callee->getName().ends_with("is_constant_evaluated"))
    return false;
  return std::nullopt;
}

/// Whether the compiler computes the variable's value, so that its initializer never runs.
bool isInitializedByCompiler(const VarDecl &variable) {
  if (variable.isConstexpr())
    return true;
  const Expr *initializer = variable.getInit();
  if (!initializer || initializer->isValueDependent() || isa<ParmVarDecl>(variable))
    return false;
  return variable.hasGlobalStorage()
             ? variable.hasConstantInitialization()
             : variable.isUsableInConstantExpressions(variable.getASTContext());
}

} // namespace

ContextWalker::Within::Within(ContextWalker &walker, const char *context)
    : contexts(walker.contexts), depth(contexts.size()) {
  if (context && !llvm::is_contained(contexts, context))
    contexts.push_back(context);
}

ContextWalker::ContextWalker(Export &to, const Decl &definition)
    : to(to), sink(to.sink), definition(definition),
      inSystemHeader(to.sites.inSystemHeader(definition.getLocation())) {
  ShouldVisitImplicitCode = true;
  ShouldWalkTypesOfTypeLocs = false;
  if (const auto *function = dyn_cast<FunctionDecl>(&definition)) {
    ownConstraint = function->getTrailingRequiresClause().ConstraintExpr;
    if (FunctionTypeLoc signature = function->getFunctionTypeLoc())
      if (const auto *prototype = dyn_cast<FunctionProtoType>(signature.getTypePtr()))
        ownNoexcept = prototype->getNoexceptExpr();
    if (function->isImmediateFunction())
      contexts.push_back(CompileTime);
  }
}

Term ContextWalker::siteAt(SourceLocation location) {
  Term site = to.reportableSite(location);
  for (const char *context : contexts)
    addContext(site, context);
  if (typeContext)
    addContext(site, typeContext);
  if (!inSystemHeader && to.sites.inSystemHeader(location))
    addContext(site, "system header");
  if (defaultArgumentUse.isValid())
    sink.add("c_default_argument", {site, to.reportableSite(defaultArgumentUse)});
  return site;
}

bool ContextWalker::isOwnParameter(const Decl &declaration) const {
  const auto *function = dyn_cast<FunctionDecl>(&definition);
  const auto *block = dyn_cast<BlockDecl>(&definition);
  return isa<ParmVarDecl>(declaration) &&
         ((function && llvm::is_contained(function->parameters(), &declaration)) ||
          (block && llvm::is_contained(block->parameters(), &declaration)));
}

bool ContextWalker::traverseIn(const char *context, Stmt *statement) {
  // A library's type computations are most of its text, and no rule can act on them.
  if (context == Unevaluated && inSystemHeader)
    return true;
  Within scope(*this, context);
  return TraverseStmt(statement);
}

bool ContextWalker::traverseOwnParameter(ParmVarDecl &parameter) {
  llvm::SaveAndRestore<const char *> outsideType(typeContext, nullptr);
  VisitVarDecl(&parameter);
  if (const TypeSourceInfo *type = parameter.getTypeSourceInfo())
    TraverseTypeLoc(type->getTypeLoc(), true);
  if (!parameter.hasDefaultArg() || parameter.hasUnparsedDefaultArg())
    return true;
  return traverseIn("parameter default", parameter.hasUninstantiatedDefaultArg()
                                             ? parameter.getUninstantiatedDefaultArg()
                                             : parameter.getDefaultArg());
}

bool ContextWalker::TraverseDecl(Decl *declaration) {
  if (!declaration || isa<CXXRecordDecl>(declaration))
    return true;
  if (isOwnParameter(*declaration))
    return traverseOwnParameter(*cast<ParmVarDecl>(declaration));
  if (const auto *block = dyn_cast<BlockDecl>(declaration); block == &definition) {
    // Its captures were copied by the function that made it.
    for (ParmVarDecl *parameter : block->parameters())
      traverseOwnParameter(*parameter);
    TraverseStmt(block->getBody());
    for (const BlockDecl::Capture &capture : block->captures())
      traverseIn("own capture", capture.getCopyExpr());
    return true;
  }
  if (auto *variable = dyn_cast<VarDecl>(declaration);
      variable && !isa<DecompositionDecl>(variable) && isInitializedByCompiler(*variable)) {
    VisitVarDecl(variable);
    if (const TypeSourceInfo *type = variable->getTypeSourceInfo())
      TraverseTypeLoc(type->getTypeLoc(), true);
    return traverseIn(CompileTime, variable->getInit());
  }
  Within scope(*this, isa<StaticAssertDecl, TagDecl>(declaration) ? CompileTime : nullptr);
  return DynamicRecursiveASTVisitor::TraverseDecl(declaration);
}

bool ContextWalker::TraverseStmt(Stmt *statement) {
  if (!statement || statement == ownNoexcept || statement == ownConstraint)
    return true;
  if (auto *query = dyn_cast<CXXNoexceptExpr>(statement))
    return traverseIn(Unevaluated, query->getOperand());
  Within scope(*this, isa<ConstantExpr>(statement) ? CompileTime : nullptr);
  return DynamicRecursiveASTVisitor::TraverseStmt(statement);
}

bool ContextWalker::TraverseAttr(Attr *attribute) {
  Within scope(*this, CompileTime);
  return DynamicRecursiveASTVisitor::TraverseAttr(attribute);
}

bool ContextWalker::TraverseTypeLoc(TypeLoc type, bool qualifier) {
  if (type.isNull())
    return true;
  if (auto computed = type.getAs<DecltypeTypeLoc>())
    return traverseIn(Unevaluated, computed.getUnderlyingExpr());
  if (auto computed = type.getAs<TypeOfExprTypeLoc>())
    return traverseIn(Unevaluated, computed.getUnderlyingExpr());
  // Of all the expressions in types, only the size of a variable-length array is computed late.
  bool isComputedLate = !type.getAs<VariableArrayTypeLoc>().isNull();
  llvm::SaveAndRestore<const char *> inType(typeContext, isComputedLate ? nullptr : CompileTime);
  return DynamicRecursiveASTVisitor::TraverseTypeLoc(type, qualifier);
}

bool ContextWalker::TraverseTemplateArgumentLoc(const TemplateArgumentLoc &argument) {
  Within scope(*this, CompileTime);
  return DynamicRecursiveASTVisitor::TraverseTemplateArgumentLoc(argument);
}

bool ContextWalker::TraverseBlockExpr(BlockExpr *block) {
  Within scope(*this, "block capture");
  VisitBlockExpr(block);
  for (const BlockDecl::Capture &capture : block->getBlockDecl()->captures())
    TraverseStmt(capture.getCopyExpr());
  return true;
}

bool ContextWalker::TraverseCallExpr(CallExpr *call) {
  unsigned builtin = call->getBuiltinCallee();
  bool ignoresArguments = builtin == Builtin::BI__builtin_assume ||
                          (builtin && call->isUnevaluatedBuiltinCall(to.context));
  Within scope(*this, ignoresArguments ? Discarded : nullptr);
  return DynamicRecursiveASTVisitor::TraverseCallExpr(call);
}

bool ContextWalker::TraverseChooseExpr(ChooseExpr *choice) {
  traverseIn(CompileTime, choice->getCond());
  for (Expr *side : {choice->getLHS(), choice->getRHS()})
    traverseIn(choice->isConditionDependent() || side == choice->getChosenSubExpr() ? nullptr
                                                                                    : Discarded,
               side);
  return true;
}

bool ContextWalker::TraverseConditionalOperator(ConditionalOperator *choice) {
  std::optional<bool> value = runTimeValueOf(*choice->getCond());
  TraverseStmt(choice->getCond());
  traverseIn(value == false ? CompileTime : nullptr, choice->getTrueExpr());
  return traverseIn(value == true ? CompileTime : nullptr, choice->getFalseExpr());
}

bool ContextWalker::TraverseCXXDefaultArgExpr(CXXDefaultArgExpr *argument) {
  llvm::SaveAndRestore<SourceLocation> use(defaultArgumentUse, defaultArgumentUse.isValid()
                                                                   ? defaultArgumentUse
                                                                   : argument->getUsedLocation());
  return TraverseStmt(argument->getExpr());
}

bool ContextWalker::TraverseCXXTypeidExpr(CXXTypeidExpr *query) {
  if (query->isTypeOperand() || query->isValueDependent())
    return true;
  if (!query->isPotentiallyEvaluated())
    return traverseIn(Unevaluated, query->getExprOperand());
  Within scope(*this, "typeid operand");
  return DynamicRecursiveASTVisitor::TraverseCXXTypeidExpr(query);
}

bool ContextWalker::TraverseGenericSelectionExpr(GenericSelectionExpr *selection) {
  return selection->isResultDependent() || TraverseStmt(selection->getResultExpr());
}

bool ContextWalker::TraverseIfStmt(IfStmt *branch) {
  const char *thenContext = nullptr;
  const char *elseContext = nullptr;
  if (branch->isConsteval()) {
    (branch->isNegatedConsteval() ? elseContext : thenContext) = CompileTime;
  } else if (std::optional<Stmt *> taken = branch->getNondiscardedCase(to.context)) {
    (*taken == branch->getThen() ? elseContext : thenContext) = Discarded;
  } else if (std::optional<bool> value = runTimeValueOf(*branch->getCond())) {
    (*value ? elseContext : thenContext) = CompileTime;
  }
  for (Stmt *part : branch->children())
    traverseIn(part == branch->getThen()   ? thenContext
               : part == branch->getElse() ? elseContext
                                           : nullptr,
               part);
  return true;
}

bool ContextWalker::TraverseInitListExpr(InitListExpr *written) {
  InitListExpr *list = written->isSemanticForm() ? written : written->getSemanticForm();
  for (Stmt *element : list->children())
    TraverseStmt(element);
  return traverseIn("array filler", list->getArrayFiller());
}

bool ContextWalker::TraverseCXXParenListInitExpr(CXXParenListInitExpr *list) {
  DynamicRecursiveASTVisitor::TraverseCXXParenListInitExpr(list);
  return traverseIn("array filler", list->getArrayFiller());
}

bool ContextWalker::TraverseLambdaExpr(LambdaExpr *lambda) {
  VisitLambdaExpr(lambda);
  for (auto [capture, initializer] : llvm::zip(lambda->captures(), lambda->capture_inits()))
    TraverseLambdaCapture(lambda, &capture, initializer);
  return true;
}

bool ContextWalker::TraverseUnaryExprOrTypeTraitExpr(UnaryExprOrTypeTraitExpr *query) {
  bool isEvaluated =
      query->getKind() == UETT_SizeOf && query->getTypeOfArgument()->isVariableArrayType();
  if (!isEvaluated)
    return query->isArgumentType() || traverseIn(Unevaluated, query->getArgumentExpr());
  Within scope(*this, "sizeof operand");
  return query->isArgumentType() ? TraverseTypeLoc(query->getArgumentTypeInfo()->getTypeLoc(), true)
                                 : TraverseStmt(query->getArgumentExpr());
}

} // namespace decorum
