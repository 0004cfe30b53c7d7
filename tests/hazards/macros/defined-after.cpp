#include "common.h"
#include "noisy.h"
static void play() RT { work(); }
