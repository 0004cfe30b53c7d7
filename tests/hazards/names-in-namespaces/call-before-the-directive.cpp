#include "wide.h"
#include "early.h"
#include "common.h"
static void play() RT { audio::early(); } //!
