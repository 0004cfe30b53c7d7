#define OWN
#include "release.h"
#include "common.h"
static void rest() RT { assert(new int); }
