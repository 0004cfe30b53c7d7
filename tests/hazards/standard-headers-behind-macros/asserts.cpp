#define OWN
#include "common.h"
static void play() RT { assert(new int); } //!
