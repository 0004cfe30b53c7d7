// The action "decorum-inputs": reports every file that a parse depended on, for the cache's key.
//
// Records: R, a file that was found; A, a path that was looked for in vain; S, the real path of
// a file of the user's own; Z, the end of the list.

#include "Inputs.h"
#include "Records.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/PPCallbacks.h"
#include "clang/Lex/Preprocessor.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/VirtualFileSystem.h"

namespace decorum::inputs {
using namespace clang;

/// Sees every look-up, be it for an #include, __has_include, #embed, a header map or a module.
class WatchedFileSystem : public llvm::vfs::ProxyFileSystem {
public:
  using ProxyFileSystem::ProxyFileSystem;

  llvm::ErrorOr<llvm::vfs::Status> status(const Twine &path) override {
    auto found = ProxyFileSystem::status(path);
    if (!found || !found->isDirectory())
      report(found ? 'R' : 'A', path);
    return found;
  }

  bool exists(const Twine &path) override { return bool(status(path)); }

  llvm::ErrorOr<std::unique_ptr<llvm::vfs::File>> openFileForRead(const Twine &path) override {
    auto file = ProxyFileSystem::openFileForRead(path);
    if (file || file.getError() != std::errc::is_a_directory)
      report(file ? 'R' : 'A', path);
    return file;
  }

  void report(char kind, const Twine &path) {
    SmallString<256> absolute;
    path.toVector(absolute);
    if (!makeAbsolute(absolute) && reported.insert((Twine(kind) + absolute).str()).second)
      writeRecord(kind, absolute);
  }

private:
  llvm::StringSet<> reported;
};

class UserFiles : public PPCallbacks {
public:
  UserFiles(SourceManager &sources, WatchedFileSystem &files) : sources(sources), files(files) {}

  void LexedFileChanged(FileID file, LexedFileChangeReason reason, SrcMgr::CharacteristicKind kind,
                        FileID, SourceLocation) override {
    OptionalFileEntryRef entry = sources.getFileEntryRefForID(file);
    if (entry && reason == LexedFileChangeReason::EnterFile) {
      files.report('R', entry->getName());
      SmallString<256> real;
      if (!SrcMgr::isSystem(kind) && !files.getRealPath(entry->getName(), real))
        files.report('S', real);
    }
  }

private:
  SourceManager &sources;
  WatchedFileSystem &files;
};

void watch(CompilerInstance &compiler) {
  FileManager &manager = compiler.getFileManager();
  auto files = llvm::makeIntrusiveRefCnt<WatchedFileSystem>(manager.getVirtualFileSystemPtr());
  manager.setVirtualFileSystem(files);
  // Clang has dropped the missing folders from its search already, but they may yet appear.
  const HeaderSearchOptions &search = compiler.getHeaderSearchOpts();
  for (const auto &folder : search.UserEntries) {
    bool underSysroot = !folder.IgnoreSysRoot && search.Sysroot != "/";
    (void)files->status((underSysroot ? search.Sysroot : "") + folder.Path);
  }
  compiler.getPreprocessor().addPPCallbacks(
      std::make_unique<UserFiles>(compiler.getSourceManager(), *files));
}

class EndOfList : public ASTConsumer {
  void HandleTranslationUnit(ASTContext &) override {
    writeRecord('Z');
    llvm::outs().flush();
  }
};

class InputsAction : public PluginASTAction {
  ActionType getActionType() override { return AddAfterMainAction; }

  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &arguments) override {
    return !arguments.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &compiler, StringRef) override {
    watch(compiler);
    return std::make_unique<EndOfList>();
  }
};

static FrontendPluginRegistry::Add<InputsAction> registration("decorum-inputs",
                                                              "report what the parse depends on");

} // namespace decorum::inputs
