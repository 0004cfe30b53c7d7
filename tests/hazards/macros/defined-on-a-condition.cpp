#if 1
#include "noisy.h"
#endif
#include "common.h"
static void play() RT { work(); } //!
