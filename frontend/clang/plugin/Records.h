// The channel on which the plugin tells the Java driver about a run, as it happens.
#pragma once

#include "llvm/ADT/Twine.h"
#include "llvm/Support/raw_ostream.h"

namespace decorum {

/// Where records go, if not to standard output.
inline llvm::raw_ostream *recordChannel = nullptr;

/// Writes one record: a letter for its kind, its text and a zero byte.
inline void writeRecord(char kind, const llvm::Twine &text = "") {
  (recordChannel ? *recordChannel : llvm::outs()) << kind << text << '\0';
}

} // namespace decorum
