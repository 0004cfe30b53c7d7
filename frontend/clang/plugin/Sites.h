// The source map: turns clang's locations into sites.
#pragma once

#include "FactSink.h"
#include "clang/Basic/SourceManager.h"

namespace decorum {

class Sites {
public:
  Sites(const clang::SourceManager &sources, FactSink &sink) : sources(sources), sink(sink) {}

  /// Makes a site where clang would put a diagnostic: a macro's argument stands where it is
  /// written, and a macro's body where the macro is used.
  Term at(clang::SourceLocation location);

  bool inSystemHeader(clang::SourceLocation location) const {
    return location.isValid() && sources.isInSystemHeader(sources.getExpansionLoc(location));
  }

private:
  Term fileNamed(const char *name);
  unsigned columnOf(clang::SourceLocation inFile, unsigned byteColumn) const;

  const clang::SourceManager &sources;
  FactSink &sink;
  llvm::DenseMap<const char *, Term> files;
};

} // namespace decorum
