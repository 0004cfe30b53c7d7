// The next line belongs to this comment. \
#include "common.h"
#ifndef _NEW
static void play() RT { new int; } //!
#endif
