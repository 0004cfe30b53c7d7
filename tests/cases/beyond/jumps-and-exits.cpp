// oracle: the LLVM IR that clang 22 emits
// args: --precise -- -std=c++20
// A long jump is found through any depth of calls. A virtual destructor of a local is no dispatch.
#include <csetjmp>
#include <cstdio>
#include <cstdlib>
std::jmp_buf recovery;
void leave() { std::longjmp(recovery, 1); }
[[noreturn]] void fail() noexcept { leave(); std::abort(); }
[[noreturn]] void die() noexcept { std::puts("fatal"); std::abort(); }
struct Node { virtual ~Node() {} static void operator delete(void *) {} };
struct Guarded { constexpr Guarded() {} ~Guarded() {} };
void step(int status, Node *any) noexcept [[clang::nonblocking]] {
  Node local;
  static Guarded guarded; // want: effect-violation
  if (status == 1) die();
  if (status == 2) fail(); // want: effect-violation
  delete any; // want: effect-violation
}
