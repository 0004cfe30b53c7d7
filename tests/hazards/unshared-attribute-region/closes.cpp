#include "common.h"
void still_inside() {}
#pragma clang attribute pop
static void play() RT { new int; } //!
