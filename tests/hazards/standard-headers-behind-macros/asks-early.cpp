#ifndef assert
#define EARLY
#endif
#include "common.h"
#ifdef EARLY
static void play() RT { new int; } //!
#endif
