#include "common.h"
#pragma pop_macro("LEVEL")
#if LEVEL == 1
static void play() RT { new int; } //!
#endif
