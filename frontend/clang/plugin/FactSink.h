// Encodes facts in the format that UnitFacts.java describes.
#pragma once

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/raw_ostream.h"
#include <cstdint>
#include <string>
#include <vector>

namespace decorum {

/// One value in a tuple.
struct Term {
  enum Tag : uint8_t { Number, Symbol, Path, Site, GlobalEntity, LocalEntity, Fragment, Unit };
  Tag tag;
  uint64_t payload;

  static Term number(int32_t value) {
    return {Number, static_cast<uint32_t>(value) << 1 ^ static_cast<uint32_t>(value >> 31)};
  }
  static Term fragment() { return {Fragment, 0}; }
  static Term unit() { return {Unit, 0}; }
};

/// Collects tuples, one fragment after another. A fragment is shared between units by a digest of
/// its content, unless it names the unit or one of its local entities.
class FactSink {
public:
  Term symbol(llvm::StringRef text) { return {Term::Symbol, intern(text)}; }
  Term path(llvm::StringRef absolute) { return {Term::Path, intern(absolute)}; }
  Term localEntity() { return {Term::LocalEntity, localEntities++}; }

  /// Makes a site, which is valid until the fragment ends.
  Term site(Term file, unsigned line, unsigned column);

  /// \p relation must be a string literal: it is looked up by address.
  void add(const char *relation, llvm::ArrayRef<Term> values);

  void endFragment();
  void write(llvm::raw_ostream &out);

  /// Finished fragments that follow one another.
  struct Span {
    uint64_t start = 0, size = 0, count = 0;
  };

  /// Returns the fragments that were finished since the last call.
  Span takeSpan();

  /// Writes the state that restore() reads.
  void save(llvm::raw_ostream &out) const;

  /// Gives an empty sink the strings and entities of a saved one, and returns that one's fragments.
  llvm::StringRef restore(llvm::StringRef saved);

  /// Adds some of the fragments that restore() returned.
  void copy(llvm::StringRef saved, Span span);

private:
  unsigned intern(llvm::StringRef text);

  llvm::StringMap<unsigned> stringIndexes;
  std::vector<llvm::StringRef> strings;
  std::vector<uint64_t> stringDigests;
  llvm::DenseMap<const char *, unsigned> relationIndexes;
  uint64_t localEntities = 0;
  std::string fragments;
  uint64_t fragmentCount = 0;
  uint64_t takenBytes = 0, takenCount = 0;

  std::string tuples;
  /// The open fragment without anything that depends on this unit's string table.
  std::vector<uint64_t> content;
  uint64_t siteCount = 0;
  bool shareable = true;
};

} // namespace decorum
