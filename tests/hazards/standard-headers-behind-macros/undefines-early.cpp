#undef assert
#include "common.h"
#ifdef assert
static void play() RT { new int; } //!
#endif
