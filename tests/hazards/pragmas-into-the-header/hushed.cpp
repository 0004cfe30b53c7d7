#include "hush.h"
#include "common.h"
static void play() RT { new int; }
