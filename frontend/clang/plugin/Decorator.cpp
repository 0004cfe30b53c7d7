// The action "decorumcc", which `decorum cc` loads into the real compile. It applies what the rules
// decide about the unit's directives, and leaves a unit without any as it is.
//
// Arguments: launcher=PROGRAM, which is Decorum; and perhaps facts=FOLDER, see BuildFacts.h.
#include "BuildFacts.h"
#include "Decisions.h"
#include "Positions.h"
#include "Timeline.h"
#include "clang/AST/Attr.h"
#include "clang/Basic/DiagnosticParse.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Frontend/MultiplexConsumer.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "clang/Serialization/ASTReader.h"
#include "llvm/Support/Regex.h"

using namespace clang;

namespace decorum {
namespace {

/// Gives `optnone` to the listed functions among those that it visits.
class AttributeAdder : public FunctionVisitor {
public:
  explicit AttributeAdder(const llvm::StringSet<> &handles) : handles(handles), unmet(handles) {
    for (StringRef handle : handles.keys())
      if (SourceLocation::UIntTy encoded; !handle.consumeInteger(10, encoded))
        locations.insert(encoded);
  }

  void visit(Decl &function) override {
    if (!locations.contains(writtenDefinitionOf(function).getLocation().getRawEncoding()))
      return;
    std::string handle = handleOf(function);
    if (!handles.contains(handle))
      return;
    unmet.erase(handle);
    // From a template, clang would pass the attribute on to explicit specializations.
    if (isTemplatePattern(function) ? !marksTemplates : !marksFunctions)
      return;
    ASTContext &context = function.getASTContext();
    if (!function.hasAttr<OptimizeNoneAttr>())
      function.addAttr(OptimizeNoneAttr::CreateImplicit(context, function.getLocation()));
    if (!function.hasAttr<NoInlineAttr>())
      function.addAttr(NoInlineAttr::CreateImplicit(context, function.getLocation()));
  }

  const llvm::StringSet<> &handles;
  llvm::StringSet<> unmet;
  bool marksFunctions = true;
  bool marksTemplates = false;

private:
  llvm::DenseSet<SourceLocation::UIntTy> locations;
};

/// Returns a source of the unit's precompiled header that may hold a directive, or "".
std::string sourceWithDirective(CompilerInstance &compiler) {
  llvm::Regex directive("[Pp]ragma[^[:alnum:]]*(clang[[:space:]\\]+opt|optimize[[:space:]]*\\(|"
                        "GCC[[:space:]\\]+optimize[^\n]*0)");
  std::string found;
  ASTReader &reader = *compiler.getASTReader();
  for (serialization::ModuleFile *header : reader.getModuleManager().pch_modules())
    reader.visitInputFiles(
        *header, /*IncludeSystem=*/true, /*Complain=*/false,
        [&](const serialization::InputFile &input, bool) {
          if (!found.empty() || !input.getFile())
            return;
          auto file = compiler.getFileManager().getBufferForFile(*input.getFile());
          StringRef text = file ? (*file)->getBuffer() : "";
          if ((text.contains("optnone") || text.contains("optimize")) && directive.match(text))
            found = input.getFile()->getName();
        });
  return found;
}

/// Comes before the code generator, and so sees each function before that does.
class Decorator : public ASTConsumer {
public:
  Decorator(CompilerInstance &compiler, Directives &directives, std::string launcher)
      : compiler(compiler), directives(directives), launcher(std::move(launcher)),
        buildsHeader(compiler.getFrontendOpts().ProgramAction == frontend::GeneratePCH) {
    if (buildsHeader)
      directives.keepInHeader();
    directives.onStart = [this] { start(); };
    directives.onDirective = [this](const Directive &directive) { meet(directive); };
  }

  bool HandleTopLevelDecl(DeclGroupRef group) override {
    for (Decl *declaration : group)
      decorate(*declaration);
    return true;
  }

  void HandleInlineFunctionDefinition(FunctionDecl *function) override { decorate(*function); }

  // A call in a `flatten` function looks at its callee before that is instantiated.
  void HandleCXXImplicitFunctionInstantiation(FunctionDecl *function) override {
    if (adder)
      adder->visit(*function);
  }

  void HandleTranslationUnit(ASTContext &context) override {
    if (scout) {
      FactSink facts;
      exportForDecoration(context, facts, directives);
      scout->report(facts);
    }
    if (!adder || compiler.getDiagnostics().hasErrorOccurred())
      return;
    // The units that import a module instantiate its templates without our help.
    adder->marksTemplates = !buildsHeader;
    decorate(*context.getTranslationUnitDecl());
    if (!adder->unmet.empty())
      fail({}, "the compile has no function '" + adder->unmet.begin()->getKey().split(':').second +
                   "', which the analysis found; did a source change just now?");
  }

private:
  void start() {
    if (!directives.all().empty()) {
      decide(directives.all().front().location);
    } else if (!compiler.getPreprocessorOpts().ImplicitPCHInclude.empty() &&
               compiler.getASTReader() && !directives.headerWasWatched()) {
      if (std::string source = sourceWithDirective(compiler); !source.empty())
        fail({}, "the precompiled header has lost the directives in " + source +
                     "; build it with 'decorum cc' too");
    }
  }

  void meet(const Directive &directive) {
    if (directives.all().size() == 1)
      decide(directive.location);
    DiagnosticsEngine &diagnostics = compiler.getDiagnostics();
    for (const Decisions::Message &message : decisions.messages.lookup(handleOf(directive))) {
      // Our warnings follow the flags and pragmas that govern -Wignored-pragmas.
      DiagnosticsEngine::Level level =
          message.isError ? DiagnosticsEngine::Error
                          : diagnostics.getDiagnosticLevel(diag::warn_pragma_extra_tokens_at_eol,
                                                           directive.location);
      if (level != DiagnosticsEngine::Ignored)
        diagnostics.Report(directive.location, diagnostics.getCustomDiagID(level, "%0"))
            << message.text;
    }
  }

  void decide(SourceLocation firstDirective) {
    auto outcome = askRules(launcher);
    if (!outcome)
      return fail(firstDirective, toString(outcome.takeError()));
    if (const Scout *role = std::get_if<Scout>(&*outcome)) {
      scout = *role;
      // The old client may write a file when it is destroyed.
      compiler.getDiagnostics().takeClient().release();
      compiler.getDiagnostics().setClient(new IgnoringDiagConsumer);
      return;
    }
    decisions = std::get<Decisions>(std::move(*outcome));
    if (!decisions.decorated.empty()) {
      adder.emplace(decisions.decorated);
      // Each unit that uses a precompiled header decides for all of it anew.
      adder->marksFunctions = !buildsHeader;
    }
  }

  void decorate(Decl &declaration) {
    if (adder)
      adder->TraverseDecl(&declaration);
  }

  void fail(SourceLocation location, const Twine &reason) {
    DiagnosticsEngine &diagnostics = compiler.getDiagnostics();
    diagnostics.Report(location, diagnostics.getCustomDiagID(DiagnosticsEngine::Error,
                                                             "decorum cannot apply optnone: %0"))
        << reason.str();
  }

  CompilerInstance &compiler;
  Directives &directives;
  std::string launcher;
  bool buildsHeader;
  std::optional<Scout> scout;
  Decisions decisions;
  std::optional<AttributeAdder> adder;
};

/// Takes our flags out of a command line that the object file is to record.
void removeOwnFlags(std::string &command) {
  llvm::SmallVector<StringRef> match;
  // A backslash escapes a space in a word.
  llvm::Regex ours(R"( -Xclang -load -Xclang ([^ \]|\\.)+)"
                   R"(( -Xclang -plugin-arg-decorumcc -Xclang ([^ \]|\\.)+)+)");
  if (!command.empty() && ours.match(command, &match))
    command.erase(match[0].data() - command.data(), match[0].size());
}

class DecorateAction : public PluginASTAction {
  ActionType getActionType() override { return AddBeforeMainAction; }

  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &arguments) override {
    for (StringRef argument : arguments) {
      if (argument.consume_front("launcher="))
        launcher = argument.str();
      else if (argument.consume_front("facts="))
        factFolder = argument.str();
    }
    return !launcher.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &compiler, StringRef) override {
    removeOwnFlags(compiler.getCodeGenOpts().DwarfDebugFlags);
    removeOwnFlags(compiler.getCodeGenOpts().RecordCommandLine);
    Directives &directives = Directives::watch(compiler);
    std::vector<std::unique_ptr<ASTConsumer>> consumers;
    consumers.push_back(std::make_unique<Decorator>(compiler, directives, launcher));
    if (auto keeper = keepBuildFacts(compiler, directives, factFolder))
      consumers.push_back(std::move(keeper));
    return std::make_unique<MultiplexConsumer>(std::move(consumers));
  }

  std::string launcher;
  std::string factFolder;
};

FrontendPluginRegistry::Add<DecorateAction> decoratorRegistration("decorumcc",
                                                                  "apply optnone regions");

} // namespace
} // namespace decorum
