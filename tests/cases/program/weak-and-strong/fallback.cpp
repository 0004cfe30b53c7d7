// oracle: the specification (model-labelled)
// args: -- -std=c++20
// The linker may keep either definition, so both must be safe.
#include "hooks.h"
__attribute__((weak)) void onTick() {}
__attribute__((weak)) void onIdle() {}
void loop() noexcept [[clang::nonblocking]] {
  onIdle();
  onTick(); // want: effect-violation
  trace(); // want: effect-violation
}
