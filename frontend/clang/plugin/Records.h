// The channel on which the plugin tells the Java driver about a run, as it happens.
#pragma once

#include "llvm/ADT/Twine.h"
#include "llvm/Support/raw_ostream.h"

namespace decorum {

/// Writes one record to standard output: a letter for its kind, its text and a zero byte.
inline void writeRecord(char kind, const llvm::Twine &text = "") {
  llvm::outs() << kind << text << '\0';
}

} // namespace decorum
