#include "Sites.h"

#include "clang/Basic/FileManager.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace decorum {

Term Sites::at(SourceLocation location) {
  SourceLocation inFile = sources.getFileLoc(location);
  PresumedLoc position = sources.getPresumedLoc(inFile);
  if (position.isInvalid()) {
    // A file that clang cannot decode has a name, but no lines.
    OptionalFileEntryRef file = sources.getFileEntryRefForID(sources.getFileID(inFile));
    return sink.site(fileNamed(file ? file->getName().data() : "<built-in>"), 1, 1);
  }
  return sink.site(fileNamed(position.getFilename()), position.getLine(),
                   columnOf(inFile, position.getColumn()));
}

Term Sites::fileNamed(const char *name) {
  auto [known, isNew] = files.try_emplace(name);
  if (!isNew)
    return known->second;
  if (name[0] == '<')
    return known->second = sink.symbol(name);

  // One header must have one name, however each unit spells its way there.
  llvm::SmallString<256> absolute(name), real;
  sources.getFileManager().makeAbsolutePath(absolute);
  if (!llvm::sys::fs::real_path(absolute, real))
    return known->second = sink.path(real);
  llvm::sys::path::remove_dots(absolute, /*remove_dot_dot=*/true);
  return known->second = sink.path(absolute);
}

// Clang counts bytes. We count characters, so that a file's encoding does not move its findings.
unsigned Sites::columnOf(SourceLocation inFile, unsigned byteColumn) const {
  bool unreadable = false;
  const char *end = sources.getCharacterData(inFile, &unreadable);
  if (unreadable)
    return byteColumn;
  StringRef before(end - (byteColumn - 1), byteColumn - 1);
  if (llvm::isASCII(before))
    return byteColumn;

  before.consume_front("\xEF\xBB\xBF");
  unsigned column = 1;
  for (const llvm::UTF8 *next = before.bytes_begin(); next < before.bytes_end(); ++column)
    next += std::max(1U, llvm::getUTF8SequenceSize(next, before.bytes_end()));
  return column;
}

} // namespace decorum
