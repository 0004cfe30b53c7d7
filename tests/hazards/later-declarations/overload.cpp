#include "common.h"
namespace {
void visit(Item) { new int; }
}
static void play() RT { walkItem(); } //!
