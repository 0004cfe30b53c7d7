// oracle: the LLVM IR that clang 22 emits
// args: -- -std=c++20 -fblocks
// A block's captures are copied by the function that makes the block.
struct Name { Name(const Name &); int length; };
void schedule(Name name, int plain) noexcept [[clang::nonblocking]] {
  auto cheap = ^{ return plain; };
  auto costly = ^{ return name.length; }; // want: effect-violation
}
void prepare(Name name) {
  auto reader = ^() noexcept [[clang::nonblocking]] { return name.length; };
}
