#define TRACING
#include "hooks.h"
void onTick() { trace(); }
void onIdle() {}
