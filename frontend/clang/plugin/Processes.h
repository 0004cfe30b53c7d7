// Child processes of a running compiler.
#pragma once

#include <sys/types.h>

namespace decorum {

/// Forks a copy of the compiler that can do the build no harm: it prints nothing, and if it crashes
/// it removes none of the compiler's files. The copy must end with _exit(). Returns as fork() does.
pid_t forkQuietly();

/// Waits for \p child, and returns whether it ended with status 0.
bool awaitSuccess(pid_t child);

} // namespace decorum
