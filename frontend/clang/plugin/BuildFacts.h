// Keeps the facts of a real compile, so that a later analysis need not parse the unit.
//
// BuildFacts.java reads the file. Its name is llvmcache-SOURCE-COMMAND, where SOURCE is the CRC-32
// of the source's real path, and its content is records as in Records.h and then the facts:
//
//   C  the CRC-32 of all that follows this record
//   K  the plugin's file name, which stands for its version and clang's
//   D  the working directory            W  each word of the command
//   E  each NAME=VALUE that may add to the search for headers
//   T  after each R: that file's inode and the nanosecond of its last change
//
// and those of Inputs.cpp, of which Z is the last.
#pragma once

#include "Directives.h"
#include "clang/AST/ASTConsumer.h"

namespace decorum {

/// Returns null if no facts are wanted, or the compile is none that an analysis would repeat.
std::unique_ptr<clang::ASTConsumer> keepBuildFacts(clang::CompilerInstance &compiler,
                                                   Directives &directives, llvm::StringRef folder);

} // namespace decorum
