// Records the pragmas about optimization as they are written. rules/optnone gives them a meaning.
#pragma once

#include "clang/Frontend/CompilerInstance.h"
#include "clang/Lex/PPCallbacks.h"
#include <functional>

namespace decorum {

struct DirectiveToken {
  enum Kind : char { Word = 'w', Number = 'n', String = 's', Other = 'o' };
  Kind kind;
  std::string text;
};

struct Directive {
  clang::SourceLocation location;
  /// The words after `#pragma`, such as "clang optnone".
  std::string name;
  std::vector<DirectiveToken> tokens;
};

/// Takes the place of clang's own handlers, so that clang decorates nothing.
class Directives : public clang::PPCallbacks {
public:
  /// Must run before the parse. The preprocessor owns the result.
  static Directives &watch(clang::CompilerInstance &compiler);

  /// In the order of the preprocessed text, starting with those of a precompiled header.
  llvm::ArrayRef<Directive> all() const { return directives; }

  /// Makes the precompiled header that is being built carry its directives.
  void keepInHeader() { keepsInHeader = true; }

  /// Whether this unit's precompiled header carries its directives, if it has any.
  bool headerWasWatched() const { return restoredHeader; }

  /// Runs when the parse starts, by which time a precompiled header's directives are known.
  std::function<void()> onStart;
  /// Runs for each directive that the preprocessor meets, once all() holds it.
  std::function<void(const Directive &)> onDirective;

private:
  class Handler;

  explicit Directives(clang::Preprocessor &preprocessor) : preprocessor(preprocessor) {}

  void FileChanged(clang::SourceLocation location, FileChangeReason,
                   clang::SrcMgr::CharacteristicKind, clang::FileID) override;
  void installHandlers();
  void add(Directive directive);
  void store(const Directive &directive, size_t index);
  void restore();

  clang::Preprocessor &preprocessor;
  std::vector<Directive> directives;
  bool started = false;
  bool keepsInHeader = false;
  bool restoredHeader = false;
};

} // namespace decorum
