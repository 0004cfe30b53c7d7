// oracle: the LLVM IR that clang 22 emits
// args: -- -std=gnu17
// Plain reads and writes of a wide _Atomic call the atomics library.
#include <unistd.h>
struct wide { long words[4]; };
_Atomic struct wide shared;
_Atomic int count;
__attribute__((nonblocking)) void exchange(struct wide *mine) {
  count += 1;
  *mine = shared; // want: effect-violation
  shared = *mine; // want: effect-violation
  vfork(); // want: effect-violation
}
