#include "common.h"
struct Padded { char c; int i; };
#pragma pack(pop)
static void play() RT {
  if constexpr (sizeof(Padded) == 5)
    new int; //!
}
