#undef max
#include "common.h"
static void play() RT { new int; } //!
