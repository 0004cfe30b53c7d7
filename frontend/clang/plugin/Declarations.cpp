// Exports what is written on a function's declarations.
#include "Export.h"
#include "Names.h"
#include "Positions.h"
#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclObjC.h"
#include "clang/AST/TypeLoc.h"
#include "clang/Basic/Builtins.h"
#include "clang/Lex/Lexer.h"

using namespace clang;

namespace decorum {
namespace {

/// Returns the effects that this one declaration spells out. Its own type will not do: clang merges
/// into that what earlier declarations and overridden methods say.
FunctionEffectsRef writtenEffectsOf(const FunctionDecl &declaration) {
  const TypeSourceInfo *written = declaration.getTypeSourceInfo();
  return written ? FunctionEffectsRef::get(written->getType()) : FunctionEffectsRef();
}

bool isDeclaredNothrow(QualType type) {
  const auto *prototype = type->getAs<FunctionProtoType>();
  return prototype && !isUnresolvedExceptionSpec(prototype->getExceptionSpecType()) &&
         prototype->isNothrow();
}

class FunctionExporter {
public:
  FunctionExporter(Export &to, const Decl &function)
      : to(to), sink(to.sink), entity(to.functions.mention(function)), shown(shownOf(function)),
        inSystemHeader(to.sites.inSystemHeader(shown.getLocation())) {}

  void run() {
    Term site = to.sites.at(nameLocationOf(shown));
    sink.add("c_function", {Term::fragment(), entity, site});
    exportNames();
    trait("system", inSystemHeader);
    trait("template", isTemplatePattern(shown));
    trait("nothrow", shown.hasAttr<NoThrowAttr>());

    if (const auto *function = dyn_cast<FunctionDecl>(&shown))
      exportOrdinary(*function);
    else if (const auto *block = dyn_cast<BlockDecl>(&shown))
      exportBlock(*block);
    else
      exportMethod();

    if (isDefinition())
      exportDefinition();
    sink.endFragment();
  }

private:
  /// The definition if there is one, else the first declaration that the source spells out.
  static const Decl &shownOf(const Decl &function) {
    const auto *declaration = dyn_cast<FunctionDecl>(&function);
    if (!declaration)
      return function;
    if (const FunctionDecl *definition = declaration->getDefinition())
      return *definition;
    const FunctionDecl *first = declaration;
    for (const FunctionDecl *each : declarationsOf(*declaration))
      if (first->isImplicit() && !each->isImplicit())
        first = each;
    return *first;
  }

  static llvm::SmallVector<const FunctionDecl *, 4> declarationsOf(const FunctionDecl &function) {
    llvm::SmallVector<const FunctionDecl *, 4> all;
    for (const FunctionDecl *each = function.getMostRecentDecl(); each;
         each = each->getPreviousDecl())
      all.push_back(each);
    std::reverse(all.begin(), all.end());
    return all;
  }

  void trait(const char *name, bool holds = true) {
    if (holds)
      sink.add("c_trait", {Term::fragment(), sink.symbol(name)});
  }

  // Arguments tell the user's instantiations apart. In library names they would only be noise.
  void exportNames() {
    std::string plain = nameOf(shown, TemplateArguments::Omitted);
    const auto *function = dyn_cast<FunctionDecl>(&shown);
    bool isLibrary = inSystemHeader || (function && function->getBuiltinID());
    std::string name = isLibrary ? plain : nameOf(shown, TemplateArguments::Shown);
    sink.add("function", {entity, sink.symbol(name)});
    if (name != plain)
      sink.add("c_plain_name", {entity, sink.symbol(plain)});
  }

  void exportOrdinary(const FunctionDecl &function) {
    const FunctionDecl &latest = *function.getMostRecentDecl();
    bool isLambda = isLambdaCallOperator(&function);
    trait("lambda", isLambda);
    trait("implicit", function.isImplicit() && !isLambda);
    trait("internal", !function.isExternallyVisible());
    trait("extern C", function.isExternC() || function.getCanonicalDecl()->isExternCContext());
    trait("noreturn", latest.isNoReturn());
    trait("nothrow", isDeclaredNothrow(latest.getType()));
    trait("defaulted", function.isDefaulted());
    trait("inline", function.isInlined());
    exportOptimizationAttributes(sink, to.sites, function.isDefined() ? function : latest);

    if (const auto *method = dyn_cast<CXXMethodDecl>(&function)) {
      trait("virtual", method->isVirtual());
      for (const CXXMethodDecl *base : method->getCanonicalDecl()->overridden_methods())
        sink.add("c_base_method", {Term::fragment(), to.functions.mention(*base)});
    }
    if (const FunctionDecl *pattern = patternOf(function); pattern && !inSystemHeader)
      sink.add("c_instantiates", {entity, to.functions.mention(*pattern)});
    if (unsigned builtin = function.getBuiltinID())
      exportBuiltin(builtin);
    if (const auto *alias = function.getAttr<AliasAttr>())
      exportAlias(alias->getAliasee());
    for (const auto *annotation : latest.specific_attrs<AnnotateAttr>())
      if (!annotation->isImplicit())
        sink.add("c_annotation", {entity, sink.symbol(annotation->getAnnotation()),
                                  to.sites.at(annotation->getLocation())});
    exportDeclarations(function);
  }

  void exportBuiltin(unsigned id) {
    const Builtin::Context &builtins = to.context.BuiltinInfo;
    bool isLibrary = builtins.isLibFunction(id) || builtins.isPredefinedLibFunction(id);
    const char *kind = builtins.isInStdNamespace(id) ? "cast"
                       : builtins.isTSBuiltin(id)    ? "target"
                       : builtins.isConst(id) || builtins.isPure(id) ||
                               builtins.isConstWithoutErrnoAndExceptions(id) ||
                               builtins.isConstWithoutExceptions(id)
                           ? "pure"
                       : isLibrary ? "library"
                                   : "intrinsic";
    sink.add("c_builtin", {Term::fragment(), sink.symbol(builtins.getName(id)), sink.symbol(kind)});
  }

  void exportAlias(StringRef target) {
    Term aliased = to.functions.named(target);
    sink.add("c_alias", {Term::fragment(), aliased, to.sites.at(shown.getLocation())});
  }

  void exportDeclarations(const FunctionDecl &function) {
    auto all = declarationsOf(function);
    llvm::erase_if(all, [](const FunctionDecl *each) {
      return each->isImplicit() && each->getPreviousDecl() == nullptr && each->getBuiltinID();
    });
    bool isPlainLibrary = inSystemHeader && llvm::all_of(all, [](const FunctionDecl *each) {
                            return each->getFunctionEffects().empty();
                          });
    if (isPlainLibrary)
      return;
    for (auto [index, declaration] : llvm::enumerate(all)) {
      Term site = exportDeclaration(*declaration, index, writtenEffectsOf(*declaration));
      if (!declaration->isImplicit() && !declaration->isTemplateInstantiation())
        exportDeclarator(*declaration, site);
    }
  }

  Term exportDeclaration(const Decl &declaration, unsigned index, FunctionEffectsRef written) {
    Term site = to.reportableSite(nameLocationOf(declaration));
    sink.add("c_declaration", {Term::fragment(), Term::number(index), site});
    if (to.sites.inSystemHeader(declaration.getLocation()))
      sink.add("c_context", {site, sink.symbol("system header")});
    to.addEffects("c_written", site, written);
    for (const FunctionEffectWithCondition &effect : written)
      if (effect.Cond.getCondition())
        sink.add("c_written_if", {site, sink.symbol(effect.Effect.name())});
    return site;
  }

  /// Exports where an attribute could be inserted, unless a macro makes that place.
  void exportDeclarator(const FunctionDecl &declaration, Term site) {
    FunctionTypeLoc signature = declaration.getFunctionTypeLoc();
    if (!signature || isLambdaCallOperator(&declaration))
      return;
    const auto *prototype = dyn_cast<FunctionProtoType>(signature.getTypePtr());
    if (!prototype || !signature.getRParenLoc().isFileID())
      return;
    const SourceManager &sources = to.context.getSourceManager();
    const LangOptions &language = to.context.getLangOpts();
    SourceLocation end = signature.getLocalRangeEnd();
    if (!prototype->hasTrailingReturn())
      end = Lexer::getLocForEndOfToken(end, 0, sources, language);
    if (end.isInvalid() || !end.isFileID())
      return;
    const char *shape = prototype->hasTrailingReturn() ? "trailing return" : "plain";
    sink.add("c_declarator",
             {site, to.sites.at(sources.getExpansionLoc(declaration.getInnerLocStart())),
              to.sites.at(end), sink.symbol(shape)});
    if (declaration.isThisDeclarationADefinition())
      sink.add("c_context", {site, sink.symbol("definition")});
    if (!language.CPlusPlus11 || prototype->hasExceptionSpec() || declaration.isDefaulted())
      sink.add("c_context", {site, sink.symbol("fixed exception specification")});
  }

  void exportBlock(const BlockDecl &block) {
    trait("block");
    if (const TypeSourceInfo *signature = block.getSignatureAsWritten())
      trait("nothrow", isDeclaredNothrow(signature->getType()));
    exportDeclaration(block, 0, block.getFunctionEffects());
  }

  void exportMethod() {
    trait("Objective-C method");
    exportOptimizationAttributes(sink, to.sites, shown);
  }

  bool isDefinition() const {
    const auto *function = dyn_cast<FunctionDecl>(&shown);
    if (!function)
      return true;
    // A defaulted member gets its body only when it is used.
    return function->hasBody() || function->isTrivial() || function->isDeleted() ||
           function->isExplicitlyDefaulted();
  }

  void exportDefinition() {
    sink.add("c_definition", {Term::fragment(), to.reportableSite(shown.getBeginLoc())});
    trait("C", !to.context.getLangOpts().CPlusPlus);
    const auto *function = dyn_cast<FunctionDecl>(&shown);
    trait("not generated", function && !function->hasBody() && !function->isTrivial());
    if (!isTemplatePattern(shown))
      exportBody(to, shown);
  }

  Export &to;
  FactSink &sink;
  Term entity;
  const Decl &shown;
  bool inSystemHeader;
};

} // namespace

void exportFunction(Export &to, const Decl &function) { FunctionExporter(to, function).run(); }

} // namespace decorum
