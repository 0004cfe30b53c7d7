#include "noisy.h"
#include "common.h"
static void play() RT { work(); } //!
