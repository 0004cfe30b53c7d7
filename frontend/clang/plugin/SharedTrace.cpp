// The action "decorum-trace": writes the evidence that SharedTrace.h describes. Its argument is
// `header` while a shared header is built, and in a unit `until=PATH`: the end of the path of the
// include with which the unit is expected to have read all of that header.
#include "SharedTrace.h"

#include "Diagnostics.h"
#include "Memo.h"
#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/PPCallbacks.h"
#include "clang/Lex/Preprocessor.h"
#include "llvm/ADT/SetVector.h"

namespace decorum::trace {
using namespace clang;

/// Follows the preprocessor through the segments.
class Tracer : public PPCallbacks {
public:
  Tracer(CompilerInstance &compiler, std::string lastFile)
      : compiler(compiler), preprocessor(compiler.getPreprocessor()),
        segments(compiler.getSourceManager()), lastFile(std::move(lastFile)) {
    preprocessor.setPreprocessToken(true);
    preprocessor.setTokenWatcher([this](const Token &token) { see(token); });
  }

  void LexedFileChanged(FileID file, LexedFileChangeReason reason, SrcMgr::CharacteristicKind kind,
                        FileID, SourceLocation location) override {
    if (closed)
      return;
    if (reason == LexedFileChangeReason::ExitFile) {
      startSegment('x', "", location);
      inUserFile.pop_back();
      return;
    }
    const SourceManager &sources = compiler.getSourceManager();
    OptionalFileEntryRef entry = sources.getFileEntryRefForID(file);
    bool isUsers = entry && !SrcMgr::isSystem(kind);
    include(isUsers ? 'e' : 'y', entry, sources.getLocForStartOfFile(file));
    inUserFile.push_back(isUsers);
  }

  void FileSkipped(const FileEntryRef &file, const Token &name,
                   SrcMgr::CharacteristicKind) override {
    if (!closed)
      include('k', file, name.getLocation());
  }

  void MacroDefined(const Token &name, const MacroDirective *directive) override {
    changeMacro(name, /*isFirst=*/!directive->getPrevious());
  }

  void MacroUndefined(const Token &name, const MacroDefinition &definition,
                      const MacroDirective *) override {
    if (definition)
      changeMacro(name, /*isFirst=*/false);
    else if (!closed)
      mentioned.insert(name.getIdentifierInfo());
  }

  void MacroExpands(const Token &name, const MacroDefinition &, SourceRange,
                    const MacroArgs *) override {
    if (closed)
      return;
    const IdentifierInfo *macro = name.getIdentifierInfo();
    mentioned.insert(macro);
    if (macro->isStr("__COUNTER__") && isUsersText())
      Segments::write('b', segments.current());
    // These would tell the text that a shared header, and not its unit, has included it.
    if (macro->isStr("__BASE_FILE__") || macro->isStr("__INCLUDE_LEVEL__"))
      writeRecord('L', "*");
  }

  void PragmaDirective(SourceLocation, PragmaIntroducerKind) override {
    pragma.clear();
    inPragma = !closed;
  }

  bool isAtEnd() const { return atEnd; }

  /// Ends the trace, once all declarations in its segments have been parsed.
  void finish() {
    if (std::exchange(finished, true))
      return;
    if (!closed)
      startSegment('x', "", compiler.getSourceManager().getLocForEndOfFile(mainFile()));
    closed = true;
    traceDeclarations(compiler.getASTContext(), segments);
    traceUses(compiler.getASTContext(), usersNames);
    writeRecord('.');
    llvm::outs().flush();
  }

private:
  /// The parser has finished a declaration before it has read this many tokens after it.
  static constexpr unsigned Lookahead = 4;
  static constexpr unsigned PragmaWords = 3;

  FileID mainFile() const { return compiler.getSourceManager().getMainFileID(); }
  bool isUsersText() const { return !inUserFile.empty() && inUserFile.back(); }

  void include(char kind, OptionalFileEntryRef file, SourceLocation location) {
    if (isUsersText() && (depth > 0 || inDeclaration))
      Segments::write('b', segments.current());
    StringRef path = file ? compiler.getFileManager().getCanonicalName(*file) : "";
    startSegment(kind, path, location);
    closed = file && !lastFile.empty() && path.ends_with(lastFile);
  }

  void startSegment(char kind, StringRef path, SourceLocation location) {
    if (!mentioned.empty()) {
      llvm::outs() << 'm' << segments.current();
      for (const IdentifierInfo *name : mentioned)
        llvm::outs() << ' ' << name->getName();
      llvm::outs() << '\0';
      mentioned.clear();
    }
    if (std::exchange(hasCode, false))
      Segments::write('t', segments.current());
    if (isUsersText() && pushedWarnings != 0)
      Segments::write('b', segments.current());
    writeRecord(kind, path);
    segments.start(location);
  }

  void changeMacro(const Token &name, bool isFirst) {
    if (closed)
      return;
    mentioned.insert(name.getIdentifierInfo());
    if (isUsersText() || isFirst)
      Segments::write(isUsersText() ? 'w' : 'd', segments.current(),
                      name.getIdentifierInfo()->getName());
  }

  void see(const Token &token) {
    unsigned count = preprocessor.getTokenCount();
    bool isForParser = count != std::exchange(parsedTokens, count);
    if (finished || token.isAnnotation() || token.is(tok::raw_identifier))
      return;
    if (closed) {
      if (isForParser && ++tokensSinceClose == Lookahead)
        finish();
      return;
    }
    const IdentifierInfo *name = token.getIdentifierInfo();
    if (isForParser)
      seeParsed(token);
    else
      seeInDirective(token, name);
    // A macro's body counts where it is expanded.
    if (name && !inDefinition)
      mentioned.insert(name);
  }

  void seeParsed(const Token &token) {
    hasCode = true;
    if (token.is(tok::identifier) && isUsersText())
      usersNames.push_back({segments.current(), token.getIdentifierInfo(), token.getLocation()});
    atEnd = token.is(tok::eof) && inUserFile.size() == 1;
    inDefinition = false;
    endPragma();
    depth += token.is(tok::l_brace) - token.is(tok::r_brace);
    inDeclaration = !token.isOneOf(tok::semi, tok::r_brace);
  }

  void seeInDirective(const Token &token, const IdentifierInfo *name) {
    if (token.is(tok::eod)) {
      inDefinition = false;
      endPragma();
    } else if (name && inPragma) {
      pragma.push_back(name->getName());
      if (pragma.size() == PragmaWords)
        endPragma();
    } else if (name && name->getPPKeywordID() == tok::pp_define) {
      inDefinition = true;
    }
  }

  void endPragma() {
    if (!std::exchange(inPragma, false))
      return;
    pragma.resize(PragmaWords);
    writeRecord('p', llvm::join(pragma, " "));
    if (isUsersText() && reachesLaterText())
      Segments::write('b', segments.current());
  }

  bool reachesLaterText() {
    if (pragma[1] == "diagnostic") {
      pushedWarnings += (pragma[2] == "push") - (pragma[2] == "pop");
      return pushedWarnings <= 0 && pragma[2] != "pop";
    }
    static constexpr StringRef Local[] = {"once",      "message", "warning",  "mark",  "region",
                                          "endregion", "unroll",  "nounroll", "ivdep", "loop"};
    bool hasVendor = pragma[0] == "clang" || pragma[0] == "GCC";
    return !llvm::is_contained(Local, pragma[hasVendor]);
  }

  CompilerInstance &compiler;
  Preprocessor &preprocessor;
  Segments segments;
  std::string lastFile;
  std::vector<bool> inUserFile;
  llvm::SetVector<const IdentifierInfo *> mentioned;
  std::vector<ParsedName> usersNames;
  llvm::SmallVector<StringRef, PragmaWords> pragma;
  unsigned parsedTokens = 0;
  unsigned tokensSinceClose = 0;
  int depth = 0;
  int pushedWarnings = 0;
  bool hasCode = false;
  bool atEnd = false;
  bool inDeclaration = false;
  bool inDefinition = false;
  bool inPragma = false;
  /// No more segments are started.
  bool closed = false;
  bool finished = false;
};

class HeaderConsumer : public ASTConsumer {
public:
  HeaderConsumer(CompilerInstance &compiler, Tracer &tracer) : ignored(compiler), tracer(tracer) {}

  bool HandleTopLevelDecl(DeclGroupRef group) override {
    for (Decl *declaration : group)
      if (auto *function = dyn_cast<FunctionDecl>(declaration);
          function && function->isTemplateInstantiation()) {
        keepTurn(*function, ++turns);
        noteInstantiation(function);
      }
    return true;
  }

  void HandleCXXStaticMemberVarInstantiation(VarDecl *variable) override {
    noteInstantiation(variable);
  }

  void HandleTranslationUnit(ASTContext &context) override {
    tracer.finish();
    traceLateLookups(context, madeAtEnd);
  }

private:
  void noteInstantiation(Decl *declaration) {
    if (tracer.isAtEnd())
      madeAtEnd.push_back(declaration);
  }

  /// Sets up the state of the warnings, which the precompiled header keeps.
  IgnoredWarnings ignored;
  Tracer &tracer;
  unsigned turns = 0;
  std::vector<Decl *> madeAtEnd;
};

class UnitConsumer : public ASTConsumer {
public:
  explicit UnitConsumer(Tracer *tracer) : tracer(tracer) {}

  bool HandleTopLevelDecl(DeclGroupRef group) override {
    for (Decl *declaration : group)
      traceLateDeclarations(*declaration);
    return true;
  }

  void HandleTranslationUnit(ASTContext &context) override {
    if (tracer)
      tracer->finish();
    // The error may be one that only an early instantiation draws.
    if (context.getDiagnostics().hasUncompilableErrorOccurred())
      writeRecord('L', "*");
  }

private:
  Tracer *tracer;
};

class TraceAction : public PluginASTAction {
  ActionType getActionType() override { return AddBeforeMainAction; }

  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &arguments) override {
    argument = arguments.empty() ? "" : arguments.front();
    return !argument.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &compiler, StringRef) override {
    StringRef lastFile = argument;
    if (!lastFile.consume_front("until="))
      return std::make_unique<HeaderConsumer>(compiler, install(compiler, ""));
    return std::make_unique<UnitConsumer>(lastFile.empty() ? nullptr
                                                           : &install(compiler, lastFile));
  }

  static Tracer &install(CompilerInstance &compiler, StringRef lastFile) {
    auto owned = std::make_unique<Tracer>(compiler, lastFile.str());
    Tracer &tracer = *owned;
    compiler.getPreprocessor().addPPCallbacks(std::move(owned));
    return tracer;
  }

  std::string argument;
};

static FrontendPluginRegistry::Add<TraceAction> registration("decorum-trace",
                                                             "trace the use of a shared header");

} // namespace decorum::trace
