#include "common.h"
#define ITEM(name) static void name(int) { new int; }
#include "items.h"
static void play() RT { first(1); } //!
static void rest() RT { first(); }
