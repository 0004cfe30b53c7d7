// oracle: the LLVM IR that clang 22 emits
// args: -- -std=c++20
// More places where the compiler, and not the program, runs the code.
#include <type_traits>
constexpr int viaHeap(int n) { delete new int; return n; }
template <int N> struct Buffer { int size = N; };
int probe();
constexpr int either(int n) { // is: nonblocking=yes
  if (std::is_constant_evaluated()) return viaHeap(n);
  return n;
}
constexpr int chosen(int n) { return std::is_constant_evaluated() ? viaHeap(n) : n; } // is: nonblocking=yes
constexpr int reversed(int n) { return std::is_constant_evaluated() ? n : viaHeap(n); } // is: nonblocking=no
int sizes(int n) noexcept [[clang::nonblocking]] {
  int array[viaHeap(2)];
  Buffer<viaHeap(3)> buffer;
  enum { Four = viaHeap(4) };
  const int folded = viaHeap(5);
  switch (n) { case viaHeap(6): break; }
  if constexpr (viaHeap(1) == 2) probe();
  __builtin_constant_p(probe());
  if (!std::is_constant_evaluated())
    probe(); // want: effect-violation
  const int late = viaHeap(n); // want: effect-violation
  return either(n);
}
