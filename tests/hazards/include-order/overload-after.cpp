#include "common.h"
#include "exact.h"
static void play() RT { work(); }
