// A unit's preprocessed order, cut into the stretches that rules/schema/optnone.dl describes.
#pragma once

#include "Directives.h"
#include "Sites.h"

namespace decorum {

class Timeline {
public:
  enum Scope : uint8_t { FunctionBody = 1, Class = 2, Namespace = 4 };

  /// Everything is exported into the fragment that is open in \p sink.
  Timeline(const clang::SourceManager &sources, llvm::ArrayRef<Directive> directives,
           FactSink &sink, Sites &sites);

  /// Returns the number of the stretch that holds \p location.
  unsigned turnOf(clang::SourceLocation location) const;

  /// Notes that the directives within \p range lie in a scope of this kind.
  void enclose(clang::SourceRange range, Scope scope);

  /// Returns the site of the `#include` that brought \p location in, unless that is the main file.
  std::optional<Term> includeOf(clang::SourceLocation location);

  /// Exports the stretches and directives. Call it after the last enclose().
  void exportCuts(bool withHandles);

private:
  /// What stands between two stretches: a directive, or the start or end of a file.
  struct Cut {
    /// Its place in the preprocessed order.
    clang::SourceLocation location;
    /// Where the stretch before it ends, and where the next starts.
    clang::SourceLocation before, after;
    const Directive *directive = nullptr;
    clang::FileID ended;
    uint8_t scopes = 0;
  };

  void enterFiles(llvm::ArrayRef<clang::FileID> stack);
  llvm::SmallVector<clang::FileID> includeStackOf(clang::SourceLocation location) const;
  clang::SourceLocation lastCharacterOf(clang::FileID file) const;
  bool precedes(clang::SourceLocation left, clang::SourceLocation right) const;
  void exportDirective(const Cut &cut, Term turn, bool withHandle);

  const clang::SourceManager &sources;
  FactSink &sink;
  Sites &sites;
  std::vector<Cut> cuts;
  llvm::SmallVector<clang::FileID> openFiles;
  llvm::DenseMap<clang::FileID, Term> includes;
};

/// Names a directive for as long as one compiler runs.
inline std::string handleOf(const Directive &directive) {
  return std::to_string(directive.location.getRawEncoding());
}

} // namespace decorum
