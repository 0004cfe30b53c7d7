// The action "decorum-inputs": reports every file that a parse depended on, for the cache's key.
//
// Records: R, a file that was found; A, a path that was looked for in vain; S, a file of the
// user's own; Z, the end of the list.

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

  llvm::ErrorOr<llvm::vfs::Status> status(const Twine &Path) override {
    auto Status = ProxyFileSystem::status(Path);
    if (!Status || !Status->isDirectory())
      report(Status ? 'R' : 'A', Path);
    return Status;
  }

  bool exists(const Twine &Path) override { return bool(status(Path)); }

  llvm::ErrorOr<std::unique_ptr<llvm::vfs::File>> openFileForRead(const Twine &Path) override {
    auto File = ProxyFileSystem::openFileForRead(Path);
    if (File || File.getError() != std::errc::is_a_directory)
      report(File ? 'R' : 'A', Path);
    return File;
  }

  void report(char Kind, const Twine &Path) {
    SmallString<256> Absolute;
    Path.toVector(Absolute);
    if (!makeAbsolute(Absolute) && Reported.insert((Twine(Kind) + Absolute).str()).second)
      writeRecord(Kind, Absolute);
  }

private:
  llvm::StringSet<> Reported;
};

class UserFiles : public PPCallbacks {
public:
  UserFiles(SourceManager &Sources, WatchedFileSystem &Files) : Sources(Sources), Files(Files) {}

  void LexedFileChanged(FileID File, LexedFileChangeReason Reason, SrcMgr::CharacteristicKind Kind,
                        FileID, SourceLocation) override {
    OptionalFileEntryRef Entry = Sources.getFileEntryRefForID(File);
    if (Entry && Reason == LexedFileChangeReason::EnterFile) {
      Files.report('R', Entry->getName());
      if (!SrcMgr::isSystem(Kind))
        Files.report('S', Entry->getName());
    }
  }

private:
  SourceManager &Sources;
  WatchedFileSystem &Files;
};

class EndOfList : public ASTConsumer {
  void HandleTranslationUnit(ASTContext &) override {
    writeRecord('Z');
    llvm::outs().flush();
  }
};

class InputsAction : public PluginASTAction {
  ActionType getActionType() override { return AddAfterMainAction; }

  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &Arguments) override {
    return !Arguments.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &Compiler, StringRef) override {
    FileManager &Manager = Compiler.getFileManager();
    auto Files = llvm::makeIntrusiveRefCnt<WatchedFileSystem>(Manager.getVirtualFileSystemPtr());
    Manager.setVirtualFileSystem(Files);
    // Clang has dropped the missing folders from its search already, but they may yet appear.
    const HeaderSearchOptions &Search = Compiler.getHeaderSearchOpts();
    for (const auto &Folder : Search.UserEntries) {
      bool UnderSysroot = !Folder.IgnoreSysRoot && Search.Sysroot != "/";
      (void)Files->status((UnderSysroot ? Search.Sysroot : "") + Folder.Path);
    }
    Compiler.getPreprocessor().addPPCallbacks(
        std::make_unique<UserFiles>(Compiler.getSourceManager(), *Files));
    return std::make_unique<EndOfList>();
  }
};

static FrontendPluginRegistry::Add<InputsAction> Registration("decorum-inputs",
                                                              "report what the parse depends on");

} // namespace decorum::inputs
