#include "common.h"
static void hushed() RT { new int; }
#pragma clang diagnostic pop
static void play() RT { new int; } //!
static void use() { excused<int>(); }
