#include "common.h"
namespace {
void promised() {}
}
static void rest() RT { callPromised(); }
