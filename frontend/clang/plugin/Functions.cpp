#include "Functions.h"

#include "Names.h"
#include "clang/AST/ASTContext.h"
#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Basic/Builtins.h"
#include "clang/Basic/SourceManager.h"
#include "clang/Index/USRGeneration.h"
#include "llvm/Support/xxhash.h"

using namespace clang;

namespace decorum {

Functions::Functions(ASTContext &context, FactSink &sink)
    : context(context), sink(sink), mangler(context.createMangleContext()) {}

Term Functions::mention(const Decl &function) {
  const Decl *canonical = isa<FunctionDecl>(function) ? function.getCanonicalDecl() : &function;
  if (auto known = entities.find(canonical); known != entities.end())
    return known->second;
  if (canonical->isFromASTFile())
    if (auto known = adopted.find(canonical->getGlobalID().getRawValue()); known != adopted.end())
      return known->second;

  std::string key = sharedKeyOf(*canonical);
  Term entity = key.empty() ? sink.localEntity() : Term{Term::GlobalEntity, llvm::xxh3_64bits(key)};
  entities[canonical] = entity;
  // Two declarations may share a key, through an asm label. Only a definition adds anything then.
  bool isNew = key.empty() || queuedKeys.insert(entity.payload).second;
  if (isNew || (canonical->hasBody() && !isTemplatePattern(*canonical) &&
                !canonical->getAsFunction()->getBuiltinID()))
    queue.push_back(canonical);
  return entity;
}

Term Functions::named(StringRef linkerName) {
  for (NamedDecl *found : context.getTranslationUnitDecl()->lookup(&context.Idents.get(linkerName)))
    if (const auto *function = dyn_cast<FunctionDecl>(found))
      return mention(*function);
  return {Term::GlobalEntity, llvm::xxh3_64bits(linkerName)};
}

void Functions::adopt(uint64_t id, Term entity) {
  adopted[id] = entity;
  if (entity.tag == Term::GlobalEntity)
    queuedKeys.insert(entity.payload);
}

const Decl *Functions::takeNext() {
  if (queue.empty())
    return nullptr;
  const Decl *next = queue.front();
  queue.pop_front();
  return next;
}

// Empty for a function that no other unit can name.
std::string Functions::sharedKeyOf(const Decl &function) {
  if (isTemplatePattern(function))
    return templateKeyOf(function);
  const auto *declaration = dyn_cast<FunctionDecl>(&function);
  if (!declaration)
    return "";
  // std::move and its kin are one builtin each, for all types, and are never emitted.
  if (unsigned builtin = declaration->getBuiltinID();
      builtin && context.BuiltinInfo.isInStdNamespace(builtin))
    return "std::" + context.BuiltinInfo.getName(builtin);
  return declaration->isExternallyVisible() ? linkerNameOf(*declaration) : "";
}

std::string Functions::linkerNameOf(const FunctionDecl &function) {
  // C libraries redirect their names with asm labels. Models know them as users write them.
  const FunctionDecl *latest = function.getMostRecentDecl();
  bool isLibraryC =
      function.isExternC() && context.getSourceManager().isInSystemHeader(function.getLocation());
  bool isOverloaded = function.hasAttr<OverloadableAttr>();
  if (function.getIdentifier() &&
      ((isLibraryC && !isOverloaded) || !mangler->shouldMangleDeclName(latest)))
    return function.getName().str();

  GlobalDecl variant;
  if (const auto *constructor = dyn_cast<CXXConstructorDecl>(latest))
    variant = GlobalDecl(constructor, Ctor_Complete);
  else if (const auto *destructor = dyn_cast<CXXDestructorDecl>(latest))
    variant = GlobalDecl(destructor, Dtor_Complete);
  else
    variant = GlobalDecl(latest);
  std::string name;
  llvm::raw_string_ostream out(name);
  mangler->mangleName(variant, out);
  if (StringRef(name).starts_with("\01")) // Marks an asm label on some targets.
    name.erase(0, 1);
  if (uint64_t effects = argumentEffects.digestOf(function))
    out << " with effects " << effects;
  return name;
}

// Templates have no linker name. Local ones go by their position, which also joins a generic lambda
// with its copies in the instantiations around it.
std::string Functions::templateKeyOf(const Decl &pattern) {
  std::string key = "template ";
  llvm::raw_string_ostream out(key);
  const auto *function = dyn_cast<FunctionDecl>(&pattern);
  llvm::SmallString<256> signature;
  if (!function || function->getParentFunctionOrMethod() || isLambdaCallOperator(function) ||
      !function->isExternallyVisible() || index::generateUSRForDecl(function, signature)) {
    nameLocationOf(pattern).print(out, context.getSourceManager());
    out << nameOf(pattern, TemplateArguments::Omitted);
    return key;
  }
  // Overloads may differ in nothing but their template parameters and constraints.
  out << signature;
  PrintingPolicy policy = context.getPrintingPolicy();
  policy.PrintAsCanonical = true;
  if (const FunctionTemplateDecl *described = function->getDescribedFunctionTemplate()) {
    llvm::SmallVector<AssociatedConstraint, 2> constraints;
    described->getAssociatedConstraints(constraints);
    for (const AssociatedConstraint &constraint : constraints)
      constraint.ConstraintExpr->printPretty(out, nullptr, policy);
    for (const NamedDecl *parameter : *described->getTemplateParameters())
      if (const auto *value = dyn_cast<NonTypeTemplateParmDecl>(parameter))
        value->getType().print(out, policy);
  } else if (const Expr *clause = function->getTrailingRequiresClause().ConstraintExpr) {
    clause->printPretty(out, nullptr, policy);
  }
  return key;
}

bool isCopiedTemplate(const FunctionDecl &function) {
  if (const FunctionTemplateDecl *described = function.getDescribedFunctionTemplate())
    return described->getInstantiatedFromMemberTemplate() && !described->isMemberSpecialization();
  return isTemplatePattern(function) && function.isTemplateInstantiation();
}

bool isConstrainedDefinition(const Decl &function) {
  if (!function.hasBody() || isTemplatePattern(function))
    return false;
  if (const auto *block = dyn_cast<BlockDecl>(&function))
    return !block->getFunctionEffects().empty();
  const FunctionDecl *ordinary = function.getAsFunction();
  return ordinary && !ordinary->getMostRecentDecl()->getFunctionEffects().empty();
}

const FunctionDecl *patternOf(const FunctionDecl &function) {
  if (!function.isTemplateInstantiation() && !isLambdaCallOperator(&function))
    return nullptr;
  const FunctionDecl *pattern = function.getTemplateInstantiationPattern();
  return pattern && isTemplatePattern(*pattern) ? pattern : nullptr;
}

SourceLocation nameLocationOf(const Decl &function) {
  const auto *method = dyn_cast<CXXMethodDecl>(&function);
  return method && isLambdaCallOperator(method) ? method->getParent()->getLocation()
                                                : function.getLocation();
}

} // namespace decorum
