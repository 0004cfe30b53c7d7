#include "BuildFacts.h"

#include "Export.h"
#include "Inputs.h"
#include "Processes.h"
#include "Records.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CRC.h"
#include "llvm/Support/CachePruning.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SaveAndRestore.h"
#include "llvm/Support/xxhash.h"
#include <dlfcn.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace clang;

namespace decorum {
namespace {

constexpr uint64_t MostKeptBytes = uint64_t(4) << 30;
constexpr unsigned MostExportSeconds = 600;
constexpr const char *SearchVariables[] = {
    "CPATH",  "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "OBJC_INCLUDE_PATH", "OBJCPLUS_INCLUDE_PATH",
    "SDKROOT"};

int64_t nanosecondsOf(timespec time) { return time.tv_sec * int64_t(1'000'000'000) + time.tv_nsec; }

/// Reads the clock that stamps files.
int64_t fileTimeNow() {
  timespec now;
  clock_gettime(CLOCK_REALTIME_COARSE, &now);
  return nanosecondsOf(now);
}

std::string commandOfProcess(pid_t process) {
  auto file = llvm::MemoryBuffer::getFileAsStream("/proc/" + Twine(process) + "/cmdline");
  return file ? (*file)->getBuffer().drop_back().str() : "";
}

/// Returns the words that the build gave the driver, with zero bytes between them.
std::string driverCommand() {
  std::string own = commandOfProcess(getpid());
  bool isDriver = StringRef(own).split('\0').second.split('\0').first != "-cc1";
  return isDriver ? own : commandOfProcess(getppid());
}

/// An analysis switches warnings on to see where pragmas switch them off. Here that would change
/// what the compiler prints, so it is done on a second engine, which follows the same pragmas.
class ShadowDiagnostics : public PPCallbacks {
public:
  explicit ShadowDiagnostics(SourceManager &sources)
      : engine(DiagnosticIDs::create(), options, new IgnoringDiagConsumer) {
    engine.setSourceManager(&sources);
    engine.setSuppressSystemWarnings(true);
  }

  void PragmaDiagnosticPush(SourceLocation at, StringRef) override { engine.pushMappings(at); }
  void PragmaDiagnosticPop(SourceLocation at, StringRef) override { engine.popMappings(at); }

  void PragmaDiagnostic(SourceLocation at, StringRef, diag::Severity severity,
                        StringRef flag) override {
    if (flag == "-Weverything")
      engine.setSeverityForAll(diag::Flavor::WarningOrError, severity, at);
    else if (flag.consume_front("-W"))
      engine.setSeverityForGroup(diag::Flavor::WarningOrError, flag, severity, at);
  }

  DiagnosticOptions options;
  DiagnosticsEngine engine;
};

/// Makes the compiler outlast the export, so that the facts are there when the build is done.
class ExportWaiter : public PPCallbacks {
public:
  void EndOfMainFile() override { awaitSuccess(exporter); }

  pid_t exporter = -1;
};

template <class Callbacks, class... Arguments>
Callbacks &addCallbacks(CompilerInstance &compiler, Arguments &...arguments) {
  auto *callbacks = new Callbacks(arguments...);
  compiler.getPreprocessor().addPPCallbacks(std::unique_ptr<PPCallbacks>(callbacks));
  return *callbacks;
}

class BuildFactsKeeper : public ASTConsumer {
public:
  BuildFactsKeeper(CompilerInstance &compiler, Directives &directives, StringRef folder)
      : compiler(compiler), folder(folder), command(driverCommand()),
        waiter(addCallbacks<ExportWaiter>(compiler)) {
    llvm::sys::fs::createUniquePath(folder + "/llvmcache-draft-%%%%%%%%%%%%", draft, false);
    recordChannel = &inputChannel;
    inputs::watch(compiler);
    auto &shadow = addCallbacks<ShadowDiagnostics>(compiler, compiler.getSourceManager());
    exporter = makeExporter(draft.str().str(), noErrors,
                            {shadow.engine, compiler.getPreprocessor()}, directives);
  }

  bool HandleTopLevelDecl(DeclGroupRef group) override {
    return exporter->HandleTopLevelDecl(group);
  }

  // A copy of the compiler exports while the original generates code. Nothing that the export does,
  // not even a crash, can reach the object file.
  void HandleTranslationUnit(ASTContext &context) override {
    bool usesModules = compiler.getASTReader() != nullptr;
    if (usesModules || compiler.getDiagnostics().hasErrorOccurred())
      return;
    waiter.exporter = forkQuietly();
    if (waiter.exporter != 0)
      return;
    alarm(MostExportSeconds);
    compiler.getDiagnostics().setSuppressAllDiagnostics(true);
    if (std::optional<std::string> records = describeCompile();
        records && !llvm::sys::fs::create_directories(folder)) {
      exporter->HandleTranslationUnit(context);
      publish(*records);
    }
    _exit(0);
  }

private:
  /// Returns nothing if an input has changed since the compile began.
  std::optional<std::string> describeCompile() {
    std::string records;
    llvm::raw_string_ostream out(records);
    llvm::SaveAndRestore<llvm::raw_ostream *> redirected(recordChannel, &out);
    Dl_info plugin;
    SmallString<256> directory;
    if (!dladdr(SearchVariables, &plugin) || llvm::sys::fs::real_path(".", directory))
      return std::nullopt;
    writeRecord('K', llvm::sys::path::filename(plugin.dli_fname));
    writeRecord('D', directory);
    for (const char *name : SearchVariables)
      if (const char *value = getenv(name))
        writeRecord('E', Twine(name) + "=" + value);
    for (StringRef word : llvm::split(command, '\0')) {
      writeRecord('W', word);
      if (word.consume_front("@") && !describeInput(word))
        return std::nullopt;
    }
    commandDigest = llvm::xxh3_64bits((directory + command).str());

    for (StringRef record : llvm::split(StringRef(inputRecords).drop_back(), '\0')) {
      if (!record.consume_front("R"))
        out << record << '\0';
      else if (!describeInput(record))
        return std::nullopt;
    }
    writeRecord('Z');
    return records;
  }

  bool describeInput(StringRef file) const {
    SmallString<256> path(file);
    struct stat status;
    if (llvm::sys::fs::make_absolute(path) || stat(path.c_str(), &status) != 0)
      return false;
    writeRecord('R', path);
    writeRecord('T', Twine(status.st_ino) + " " + Twine(nanosecondsOf(status.st_ctim)));
    return nanosecondsOf(status.st_ctim) < started;
  }

  void publish(StringRef records) const {
    auto facts = llvm::MemoryBuffer::getFile(draft);
    llvm::sys::fs::remove(draft);
    SmallString<256> source;
    if (!facts || llvm::sys::fs::real_path(compiler.getFrontendOpts().Inputs[0].getFile(), source))
      return;
    std::string name = folder + "/llvmcache-" +
                       llvm::utostr(llvm::crc32(llvm::arrayRefFromStringRef(source))) + "-" +
                       llvm::utostr(commandDigest);
    llvm::consumeError(llvm::writeToOutput(name, [&](llvm::raw_ostream &out) {
      uint32_t checksum = llvm::crc32(llvm::crc32(llvm::arrayRefFromStringRef(records)),
                                      llvm::arrayRefFromStringRef((*facts)->getBuffer()));
      out << 'C' << checksum << '\0' << records << (*facts)->getBuffer();
      return llvm::Error::success();
    }));
    llvm::CachePruningPolicy policy;
    policy.MaxSizeBytes = MostKeptBytes;
    llvm::pruneCache(folder, policy);
  }

  CompilerInstance &compiler;
  std::string folder;
  std::string command;
  SmallString<256> draft;
  int64_t started = fileTimeNow();
  uint64_t commandDigest = 0;
  ExportWaiter &waiter;
  ErrorLog noErrors;
  std::unique_ptr<ASTConsumer> exporter;
  /// Static, because the preprocessor may look for a file after the consumers are gone.
  static inline std::string inputRecords;
  static inline llvm::raw_string_ostream inputChannel{inputRecords};
};

bool isCompileOfSource(const CompilerInstance &compiler) {
  const FrontendOptions &options = compiler.getFrontendOpts();
  const FrontendInputFile &input = options.Inputs[0];
  return llvm::is_contained({frontend::EmitObj, frontend::EmitAssembly, frontend::EmitBC,
                             frontend::EmitLLVM, frontend::ParseSyntaxOnly},
                            options.ProgramAction) &&
         options.Inputs.size() == 1 && input.isFile() && input.getFile() != "-" &&
         input.getKind().getFormat() == InputKind::Source && !input.isPreprocessed() &&
         compiler.getPreprocessorOpts().ImplicitPCHInclude.empty();
}

} // namespace

std::unique_ptr<ASTConsumer> keepBuildFacts(CompilerInstance &compiler, Directives &directives,
                                            StringRef folder) {
  const char *wish = getenv("DECORUM_CC_FACTS");
  if (folder.empty() || (wish && StringRef(wish) == "off") || !isCompileOfSource(compiler))
    return nullptr;
  return std::make_unique<BuildFactsKeeper>(compiler, directives, folder);
}

} // namespace decorum
