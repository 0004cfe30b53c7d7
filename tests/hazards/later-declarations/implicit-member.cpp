#include "common.h"
static void play() RT { Whole whole; } //!
