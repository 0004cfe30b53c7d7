#include "common.h"
void still_inside() {}
#pragma clang optnone off
static void play() RT { new int; } //!
