#include "asks.h"
#include "common.h"
static void play() RT { early(); } //!
