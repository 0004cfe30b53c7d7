#include <initializer_list>
#include <new>
#include "opens.h"
#include "common.h"
}
static void work() { new int; }
static void play() RT { work(); } //!
