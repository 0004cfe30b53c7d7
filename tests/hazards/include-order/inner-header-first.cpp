#include "exact.h"
#include "user.h"
#include "common.h"
static void play() RT { work(); } //!
