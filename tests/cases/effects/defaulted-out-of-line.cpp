// oracle: clang 22 -Wfunction-effects
// args: --compat clang
struct Member {
  Member();
  ~Member();
};

struct OutOfLine {
  Member member;
  OutOfLine() noexcept [[clang::nonblocking]];
  ~OutOfLine() noexcept;
};
OutOfLine::OutOfLine() noexcept [[clang::nonblocking]] = default;  // want: effect-violation
OutOfLine::~OutOfLine() noexcept [[clang::nonblocking]] = default; // want: effect-violation

// Clang never verifies these.
struct InClass {
  Member member;
  InClass() noexcept [[clang::nonblocking]] = default;
  ~InClass() noexcept [[clang::nonblocking]] = default;
};
void use() { InClass object; }
