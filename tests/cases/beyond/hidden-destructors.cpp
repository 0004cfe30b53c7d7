// oracle: the LLVM IR that clang 22 emits
// args: -- -std=c++20
// Destructors that run although no expression in the tree calls them.
struct Log { ~Log(); };
struct Middle : virtual Log { ~Middle() noexcept [[clang::nonblocking]]; };
struct Leaf : Middle {
  ~Leaf() noexcept [[clang::nonblocking]] {} // want: effect-violation
};
struct Pair { Log log; int n; };
void inspect(const Pair &) noexcept [[clang::nonblocking]];
struct Quiet { ~Quiet() {} };

void braced() noexcept [[clang::nonblocking]] {
  inspect({}); // want: effect-violation
}
void registers() noexcept [[clang::nonallocating]] {
  static Quiet kept; // want: effect-violation
  static const Quiet &extended = Quiet(); // want: effect-violation
  static int plain = 1;
}
struct Defaulted {
  Log log;
  ~Defaulted() noexcept [[clang::nonblocking]] = default; // want: effect-violation
};
void destroys() { Defaulted object; }
