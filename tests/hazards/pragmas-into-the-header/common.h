#pragma once
#include <initializer_list>
#include <new>
struct Padded { char c; int i; };
static void work() {
  if constexpr (sizeof(Padded) == 5)
    new int;
}
template <class T> void generic(T) {}
