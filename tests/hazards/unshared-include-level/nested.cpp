#include "outer.h"
static void play() RT { work(); } //!
