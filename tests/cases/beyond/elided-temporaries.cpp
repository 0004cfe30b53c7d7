// oracle: the LLVM IR that clang 22 emits
// args: -- -std=c++20
// A prvalue that initializes an object is destroyed by that object's owner.
struct Handle { Handle() noexcept {} ~Handle(); };
Handle open() noexcept [[clang::nonblocking]];
struct Box { Handle handle; };
union Slot {
  Handle handle;
  Slot() {}
  ~Slot() noexcept [[clang::nonblocking]] {}
};
struct Owner {
  Handle handle;
  Owner() noexcept [[clang::nonblocking]] : handle(open()) {}
};
void *operator new(decltype(sizeof 0), Slot *slot) noexcept { return slot; }

Handle forward() noexcept [[clang::nonblocking]] { return open(); }
Handle choose(bool b) noexcept [[clang::nonblocking]] { return b ? open() : Handle(); }
Box wrap() noexcept [[clang::nonblocking]] { return Box{open()}; }
void place(Slot *slot) noexcept [[clang::nonblocking]] { new (slot) Handle(open()); }
void fail() [[clang::nonblocking]] {
  throw // want: effect-violation
      Handle();
}
void discard() noexcept [[clang::nonblocking]] {
  open(); // want: effect-violation
  (void)open(); // want: effect-violation
  Handle local = open(); // want: effect-violation
}
