#define NOISY
#include "common.h"
static void play() RT { work(); } //!
