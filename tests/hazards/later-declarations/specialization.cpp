#include "common.h"
namespace {
template <> void special(int) { new int; }
}
static void play() RT { special(1); } //!
static void rest() RT { special(1.0); }
