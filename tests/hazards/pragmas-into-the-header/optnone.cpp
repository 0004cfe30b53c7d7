#pragma clang optnone on
#include "common.h"
void slow() { generic(1); }
#pragma clang optnone off
