#include "Processes.h"

#include "llvm/Support/Errno.h"
#include <csignal>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace decorum {

pid_t forkQuietly() {
  pid_t child = fork();
  if (child != 0)
    return child;
  for (int number = 1; number < NSIG; ++number)
    std::signal(number, SIG_DFL);
  rlimit noCoreFile{0, 0};
  setrlimit(RLIMIT_CORE, &noCoreFile);
  int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  return 0;
}

bool awaitSuccess(pid_t child) {
  int status = 0;
  return child > 0 && llvm::sys::RetryAfterSignal(-1, waitpid, child, &status, 0) == child &&
         status == 0;
}

} // namespace decorum
