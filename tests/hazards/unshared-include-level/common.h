#pragma once
#include <initializer_list>
#include <new>
static void work() {
  if constexpr (__INCLUDE_LEVEL__ > 1)
    new int;
}
