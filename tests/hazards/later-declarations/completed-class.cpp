#include "common.h"
namespace {
struct Hidden { ~Hidden() { new int; } };
}
static void play(Hidden *owned) RT { drop(owned); } //!
