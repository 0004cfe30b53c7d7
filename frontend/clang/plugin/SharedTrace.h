// Evidence on whether units may share a precompiled header. The Java driver judges it: see
// HeaderSummary and OrderCheck.
//
// A segment is a stretch of one file between two includes. Segments are numbered from 0, and each
// of these records starts the next one:
//
//   e PATH   a file of the user's is entered      y PATH   a system file is entered
//   k PATH   a guarded file is skipped            x        a file is left
//
// These give a segment's number, and then names:
//
//   m   it mentions them
//   u   it is the user's, and its code declares or looks for them in a namespace
//   w   it is the user's, and defines them as macros or declares them where system headers look
//   n   it is the user's, and declares them in a namespace of its own
//   f   it is the user's, and declares these classes again without defining them
//   c   it is the user's, and calls a NAME/ARITY or uses a class's NAME/definition
//   d   it is a system header's, and is the first to define them as macros
//   o   it offers what `c` names: a system header's overload, or the user's definition
//   t   no names: it holds code, and not only directives
//   b   no names: it affects all later code, or all earlier code affects it
//
// The rest: `p WORDS` is the start of a pragma, and `.` ends the segments. In a header, `l NAME` is
// a name that its instantiations look up late; in a unit, `L NAME` declares such a name anew.
#pragma once

#include "Records.h"
#include "clang/AST/ASTContext.h"
#include "clang/Basic/SourceManager.h"
#include "llvm/ADT/DenseMap.h"
#include <optional>

namespace decorum {

/// Maps locations to the segments so far.
class Segments {
public:
  explicit Segments(const clang::SourceManager &sources) : sources(sources) {}

  void start(clang::SourceLocation location) {
    auto [file, offset] = sources.getDecomposedExpansionLoc(location);
    starts[file].emplace_back(offset, count++);
  }

  unsigned current() const { return count - 1; }

  /// Returns nothing for a location in the last segment, or in a file that none has entered.
  std::optional<unsigned> finishedAt(clang::SourceLocation location) const {
    auto [file, offset] = sources.getDecomposedExpansionLoc(location);
    auto known = starts.find(file);
    if (known == starts.end())
      return std::nullopt;
    for (auto [start, segment] : llvm::reverse(known->second))
      if (start <= offset)
        return segment == current() ? std::nullopt : std::optional(segment);
    return std::nullopt;
  }

  static void write(char kind, unsigned segment, const llvm::Twine &names = "") {
    writeRecord(kind, llvm::Twine(segment) + " " + names);
  }

private:
  const clang::SourceManager &sources;
  llvm::DenseMap<clang::FileID, std::vector<std::pair<unsigned, unsigned>>> starts;
  unsigned count = 0;
};

/// An identifier that the parser was given.
struct ParsedName {
  unsigned segment;
  const clang::IdentifierInfo *name;
  clang::SourceLocation location;
};

/// Writes the `u` records for those \p names that need one. (SharedUses.cpp)
void traceUses(clang::ASTContext &context, llvm::ArrayRef<ParsedName> names);

/// Writes what the finished segments declare and call. (SharedNames.cpp)
void traceDeclarations(clang::ASTContext &context, const Segments &segments);

/// Writes the `l` records of a header, given what was instantiated at its end. (SharedLookups.cpp)
void traceLateLookups(clang::ASTContext &context, llvm::ArrayRef<clang::Decl *> madeAtEnd);

/// Writes the `L` records for one of a unit's own declarations. (SharedLookups.cpp)
void traceLateDeclarations(clang::Decl &declaration);

} // namespace decorum
