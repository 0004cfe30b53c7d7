// oracle: the LLVM IR that clang 22 emits
// args: -- -std=c++14
// The tree has a copy and two destructors here, and the code has none.
struct Handle { Handle() noexcept {} Handle(const Handle &); ~Handle(); };
Handle open() noexcept [[clang::nonblocking]] { return Handle(); }
Handle copy(const Handle &other) noexcept [[clang::nonblocking]] {
  return other; // want: effect-violation
}
