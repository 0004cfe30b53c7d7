// Decorum's clang plugin. It exports what one translation unit says, and concludes nothing:
//
//   clang -fsyntax-only -fplugin=PLUGIN -Xclang -plugin-arg-decorum -Xclang out=FILE SOURCE
//
// rules/schema/c.dl describes the facts. A second argument, memo=FILE, is explained in Memo.h.
#include "Export.h"
#include "Memo.h"
#include "Positions.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendPluginRegistry.h"

using namespace clang;

namespace decorum {
namespace {

class UnitExporter : public ASTConsumer {
public:
  UnitExporter(CompilerInstance &compiler, std::string output, std::unique_ptr<MemoReplay> memo)
      : output(std::move(output)), errors(ErrorLog::install(compiler)), ignored(compiler),
        directives(Directives::watch(compiler)), memo(std::move(memo)) {}

  UnitExporter(std::string output, ErrorLog &errors, IgnoredWarnings ignored,
               const Directives &directives)
      : output(std::move(output)), errors(errors), ignored(ignored), directives(directives) {}

  ASTMutationListener *GetASTMutationListener() override { return memo.get(); }
  ASTDeserializationListener *GetASTDeserializationListener() override { return memo.get(); }

  bool HandleTopLevelDecl(DeclGroupRef group) override {
    for (const Decl *declaration : group)
      if (const auto *function = dyn_cast<FunctionDecl>(declaration);
          function && function->isTemplateInstantiation())
        instantiations.try_emplace(function->getCanonicalDecl(), instantiations.size() + 1);
    return true;
  }

  void HandleTranslationUnit(ASTContext &context) override {
    const SourceManager &sources = context.getSourceManager();
    Export to(context, ignored);
    std::vector<const Decl *> constrained;
    bool hasHeaderFacts = memo && memo->replay(to, constrained);
    errors.exportTo(to.sink, to.sites, sources.getLocForStartOfFile(sources.getMainFileID()));

    const TranslationUnitDecl &unit = *context.getTranslationUnitDecl();
    for (Decl *declaration : hasHeaderFacts ? unit.noload_decls() : unit.decls())
      if (!hasHeaderFacts || !declaration->isFromASTFile())
        exportRoots(to, *declaration);
    mentionExplicitInstantiations(to);
    exportPositions(to, directives);

    while (const Decl *function = to.functions.takeNext()) {
      exportFunction(to, *function);
      if (isConstrainedDefinition(*function))
        constrained.push_back(function);
    }
    exportDefinitionOrder(to, constrained);
    write(to.sink);
  }

private:
  /// Other units link to these, even where their template is in a system header.
  void mentionExplicitInstantiations(Export &to) {
    for (auto [function, order] : instantiations)
      if (function->getAsFunction()->getTemplateSpecializationKind() ==
          TSK_ExplicitInstantiationDefinition)
        to.functions.mention(*function);
  }

  /// The compiler meets written definitions in the order of the text, and instantiations later.
  void exportDefinitionOrder(Export &to, std::vector<const Decl *> &functions) {
    const SourceManager &sources = to.context.getSourceManager();
    llvm::stable_sort(functions, [&](const Decl *left, const Decl *right) {
      auto leftTurn = turnOf(*left), rightTurn = turnOf(*right);
      if (leftTurn != rightTurn)
        return leftTurn < rightTurn;
      return sources.isBeforeInTranslationUnit(startOfBody(*left), startOfBody(*right));
    });
    for (auto [order, function] : llvm::enumerate(functions))
      to.sink.add("c_definition_order",
                  {Term::unit(), Term::number(order), to.functions.mention(*function)});
    to.sink.endFragment();
  }

  /// A shared header's instantiations were made before the unit's own.
  std::pair<unsigned, unsigned> turnOf(const Decl &function) const {
    unsigned inHeader = keptTurnOf(function);
    return {inHeader ? 0 : instantiations.lookup(&function), inHeader};
  }

  static SourceLocation startOfBody(const Decl &function) {
    SourceLocation start =
        function.getBody() ? function.getBody()->getBeginLoc() : SourceLocation();
    return start.isValid() ? start : function.getLocation();
  }

  /// The file appears whole or not at all; the driver takes its absence as a failure.
  void write(FactSink &sink) const {
    llvm::Error failure = llvm::writeToOutput(output, [&](llvm::raw_ostream &out) {
      sink.write(out);
      return llvm::Error::success();
    });
    if (failure)
      llvm::errs() << "error: cannot write " << output << ": " << toString(std::move(failure))
                   << "\n";
  }

  std::string output;
  ErrorLog &errors;
  IgnoredWarnings ignored;
  const Directives &directives;
  std::unique_ptr<MemoReplay> memo;
  /// Numbers each instantiated function from 1, in the order of instantiation.
  llvm::MapVector<const Decl *, unsigned> instantiations;
};

class ExportAction : public PluginASTAction {
  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &arguments) override {
    for (StringRef argument : arguments)
      if (argument.consume_front("out="))
        output = argument.str();
      else if (argument.consume_front("memo="))
        memo = MemoReplay::open(argument);
    return !output.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &compiler, StringRef) override {
    return std::make_unique<UnitExporter>(compiler, output, std::move(memo));
  }

  ActionType getActionType() override { return AddAfterMainAction; }

  std::string output;
  std::unique_ptr<MemoReplay> memo;
};

FrontendPluginRegistry::Add<ExportAction> registration("decorum", "export facts for Decorum");

} // namespace

std::unique_ptr<ASTConsumer> makeExporter(std::string output, ErrorLog &errors,
                                          IgnoredWarnings ignored, const Directives &directives) {
  return std::make_unique<UnitExporter>(std::move(output), errors, ignored, directives);
}

} // namespace decorum
