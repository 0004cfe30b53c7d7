#pragma clang optimize off
#include "common.h"
void slower() { generic(1.0); }
#pragma clang optimize on
