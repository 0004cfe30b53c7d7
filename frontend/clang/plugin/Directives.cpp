#include "Directives.h"

#include "clang/Lex/MacroInfo.h"
#include "clang/Lex/Pragma.h"
#include "clang/Lex/Preprocessor.h"

using namespace clang;

namespace decorum {
namespace {

// A precompiled header replays no pragma, but it keeps macros with their locations. So each
// directive is stored as a macro whose "identifiers" are its name and its tokens.
constexpr const char *WatchedHeaderMacro = "__decorum_directives_1";

std::string directiveMacro(size_t index) {
  return (Twine(WatchedHeaderMacro) + "_" + Twine(index)).str();
}

void defineMacro(Preprocessor &preprocessor, StringRef name, SourceLocation location,
                 ArrayRef<std::string> words) {
  MacroInfo *macro = preprocessor.AllocateMacroInfo(location);
  macro->setDefinitionEndLoc(location);
  llvm::SmallVector<Token> body(words.size());
  for (auto [token, word] : llvm::zip(body, words)) {
    token.startToken();
    token.setKind(tok::identifier);
    token.setLocation(location);
    token.setIdentifierInfo(preprocessor.getIdentifierInfo(word));
  }
  macro->setTokens(body, preprocessor.getPreprocessorAllocator());
  preprocessor.appendDefMacroDirective(preprocessor.getIdentifierInfo(name), macro);
}

const MacroInfo *macroNamed(Preprocessor &preprocessor, StringRef name) {
  return preprocessor.getMacroInfo(preprocessor.getIdentifierInfo(name));
}

DirectiveToken describeToken(const Token &token, const Preprocessor &preprocessor) {
  std::string text = preprocessor.getSpelling(token);
  if (token.is(tok::string_literal) && text.front() == '"' && text.back() == '"')
    return {DirectiveToken::String, text.substr(1, text.size() - 2)};
  if (token.is(tok::numeric_constant))
    return {DirectiveToken::Number, text};
  bool isWord = !token.isLiteral() && token.getIdentifierInfo();
  return {isWord ? DirectiveToken::Word : DirectiveToken::Other, text};
}

} // namespace

class Directives::Handler : public PragmaHandler {
public:
  Handler(Directives &owner, StringRef space, StringRef word)
      : PragmaHandler(word), owner(owner), name((space + (space.empty() ? "" : " ") + word).str()) {
  }

  void HandlePragma(Preprocessor &preprocessor, PragmaIntroducer introducer, Token &) override {
    Directive directive{introducer.Loc, name, {}};
    Token token;
    for (preprocessor.Lex(token); !token.isOneOf(tok::eod, tok::eof); preprocessor.Lex(token))
      if (!token.isAnnotation())
        directive.tokens.push_back(describeToken(token, preprocessor));
    owner.add(std::move(directive));
  }

private:
  Directives &owner;
  std::string name;
};

Directives &Directives::watch(CompilerInstance &compiler) {
  auto *watcher = new Directives(compiler.getPreprocessor());
  compiler.getPreprocessor().addPPCallbacks(std::unique_ptr<PPCallbacks>(watcher));
  return *watcher;
}

// Only now has the parser added its handlers, and a precompiled header been loaded.
void Directives::FileChanged(SourceLocation location, FileChangeReason, SrcMgr::CharacteristicKind,
                             FileID) {
  if (std::exchange(started, true))
    return;
  installHandlers();
  if (preprocessor.getExternalSource())
    restore();
  if (keepsInHeader && !restoredHeader)
    defineMacro(preprocessor, WatchedHeaderMacro, location, {});
  if (onStart)
    onStart();
}

void Directives::installHandlers() {
  auto install = [&](StringRef space, StringRef word, bool replacesClangs) {
    auto *handler = new Handler(*this, space, word);
    // Removal goes by name, and leaves the old handler to the parser, which owns it.
    if (replacesClangs)
      preprocessor.RemovePragmaHandler(space, handler);
    preprocessor.AddPragmaHandler(space, handler);
  };
  install("clang", "optnone", false);
  install("clang", "optimize", true);
  install("", "optimize", preprocessor.getLangOpts().MicrosoftExt);
  for (StringRef word : {"optimize", "push_options", "pop_options", "reset_options"})
    install("GCC", word, false);
}

void Directives::add(Directive directive) {
  if (keepsInHeader)
    store(directive, directives.size());
  directives.push_back(std::move(directive));
  if (onDirective)
    onDirective(directives.back());
}

void Directives::store(const Directive &directive, size_t index) {
  std::vector<std::string> words{directive.name};
  for (const DirectiveToken &token : directive.tokens)
    words.push_back(static_cast<char>(token.kind) + token.text);
  defineMacro(preprocessor, directiveMacro(index), directive.location, words);
}

void Directives::restore() {
  restoredHeader = macroNamed(preprocessor, WatchedHeaderMacro);
  while (const MacroInfo *macro = macroNamed(preprocessor, directiveMacro(directives.size()))) {
    ArrayRef<Token> words = macro->tokens();
    Directive &directive = directives.emplace_back();
    directive.location = macro->getDefinitionLoc();
    directive.name = words.front().getIdentifierInfo()->getName();
    for (const Token &word : words.drop_front()) {
      StringRef text = word.getIdentifierInfo()->getName();
      directive.tokens.push_back({DirectiveToken::Kind(text.front()), text.drop_front().str()});
    }
  }
}

} // namespace decorum
