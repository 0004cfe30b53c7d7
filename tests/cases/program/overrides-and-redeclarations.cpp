// oracle: the specification (model-labelled)
// args: -- -std=c++20
// Silence inherits and strengthening is accepted; weakening and contradiction are reported.
void slow();
struct Base {
  virtual void silent() noexcept [[clang::nonblocking]];
  virtual void weakened() noexcept [[clang::nonblocking]];
  virtual void strengthened() noexcept [[clang::nonallocating]];
  virtual void denied() noexcept [[clang::nonblocking]];
};
struct Derived : Base {
  void silent() noexcept override;
  void weakened() noexcept [[clang::nonallocating]] override; // want: effect-redeclaration
  void strengthened() noexcept [[clang::nonblocking]] override;
  void denied() noexcept [[clang::blocking]] override { slow(); } // want: effect-redeclaration
};
void Derived::silent() noexcept { // is: nonblocking=yes
  slow(); // want: effect-violation
}
void raised() noexcept [[clang::nonallocating]];
void raised() noexcept [[clang::nonblocking]] {}
void flipped() [[clang::blocking]];
void flipped() [[clang::nonblocking]] { slow(); } // want: effect-redeclaration
void torn() [[clang::nonblocking]] [[clang::blocking]]; // want: effect-conflict
template <bool Fast> void either() noexcept [[clang::nonblocking(Fast)]];
template <bool Fast> void either() noexcept [[clang::nonblocking(Fast)]] {}
