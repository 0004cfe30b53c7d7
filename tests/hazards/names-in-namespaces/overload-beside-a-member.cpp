#include "exact.h"
#include "common.h"
static void play() RT { audio::Voice().work(); } //!
