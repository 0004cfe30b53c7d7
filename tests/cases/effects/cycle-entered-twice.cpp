// oracle: clang 22
// args: --compat clang -- -std=c++20
// Clang settles the inner function while the outer one is open, and so takes it to be safe.
void outer(int depth);
void inner(int depth) { if (depth) outer(depth - 1); }
void outer(int depth) { inner(depth); delete new int; }
void first() noexcept [[clang::nonblocking]] {
  outer(2); // want: effect-violation
}
void second() noexcept [[clang::nonblocking]] {
  inner(2);
}
