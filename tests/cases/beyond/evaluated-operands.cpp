// oracle: the LLVM IR that clang 22 emits
// args: -- -std=gnu++20
// Operands of typeid and sizeof that are evaluated after all.
#include <typeinfo>
struct Shape { virtual ~Shape(); };
Shape &load();
int count();
int inspect(Shape &known, Shape *maybe) noexcept [[clang::nonblocking]] {
  typeid(known).name();
  typeid(count()).name();
  typeid(load()).name(); // want: effect-violation
  typeid(*maybe).name(); // want: effect-violation
  int sized[count()]; // want: effect-violation
  return sizeof(sized) + sizeof(count())
         + sizeof(char[count()]); // want: effect-violation
}
