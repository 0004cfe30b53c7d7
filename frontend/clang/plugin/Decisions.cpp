#include "Decisions.h"

#include "Processes.h"
#include "llvm/ADT/SmallString.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include <fcntl.h>
#include <spawn.h>
#include <unistd.h>

namespace decorum {
namespace {

class Pipe {
public:
  Pipe() { isOpen = pipe2(ends, O_CLOEXEC) == 0; }
  Pipe(const Pipe &) = delete;
  ~Pipe() {
    closeReader();
    closeWriter();
  }

  int reader() const { return ends[0]; }
  int writer() const { return ends[1]; }
  int releaseWriter() { return std::exchange(ends[1], -1); }
  void closeReader() { close(std::exchange(ends[0], -1)); }
  void closeWriter() { close(releaseWriter()); }

  bool isOpen;

private:
  int ends[2] = {-1, -1};
};

/// Returns the process, or -1.
pid_t startRules(const std::string &launcher, int input, int output) {
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  const char *words[] = {launcher.c_str(), "cc", "--decide", nullptr};
  pid_t process;
  int failure =
      posix_spawn(&process, words[0], &actions, nullptr, const_cast<char **>(words), environ);
  posix_spawn_file_actions_destroy(&actions);
  return failure ? -1 : process;
}

/// Returns nothing unless the answer is whole.
std::optional<Decisions> readDecisions(int input) {
  llvm::SmallString<0> answer;
  if (llvm::errorToBool(llvm::sys::fs::readNativeFileToEOF(input, answer)))
    return std::nullopt;
  Decisions decisions;
  for (llvm::StringRef record : llvm::split(answer, '\0')) {
    if (record == "Z")
      return decisions;
    if (record.consume_front("d")) {
      decisions.decorated.insert(record);
    } else if (record.starts_with("e") || record.starts_with("w")) {
      auto [handle, text] = record.drop_front().split(' ');
      decisions.messages[handle].push_back({record.front() == 'e', text.str()});
    }
  }
  return std::nullopt;
}

} // namespace

void Scout::report(FactSink &facts) const {
  llvm::raw_fd_ostream out(pipe, /*shouldClose=*/false);
  facts.write(out);
  out.flush();
  _exit(out.has_error());
}

llvm::Expected<std::variant<Scout, Decisions>> askRules(const std::string &launcher) {
  Pipe facts, answer;
  // Java starts, and loads the rules, while the scout parses.
  pid_t rules =
      facts.isOpen && answer.isOpen ? startRules(launcher, facts.reader(), answer.writer()) : -1;
  if (rules < 0)
    return llvm::createStringError("cannot start " + launcher);
  facts.closeReader();
  answer.closeWriter();

  pid_t scout = forkQuietly();
  if (scout == 0)
    return Scout{facts.releaseWriter()};
  facts.closeWriter();

  std::optional<Decisions> decisions = readDecisions(answer.reader());
  bool scouted = awaitSuccess(scout);
  awaitSuccess(rules);
  if (!decisions)
    return llvm::createStringError(scouted ? "the rules gave no answer"
                                           : "the analysis of this unit did not finish");
  return std::move(*decisions);
}

} // namespace decorum
