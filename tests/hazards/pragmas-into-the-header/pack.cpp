#pragma pack(push, 1)
#include "common.h"
#pragma pack(pop)
static void play() RT { work(); } //!
