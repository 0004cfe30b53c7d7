#include "false-guard.h"
#include "between.h"
#include "common.h"
static void play() RT { work(); } //!
