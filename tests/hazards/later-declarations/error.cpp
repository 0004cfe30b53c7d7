#include "common.h"
static void broken() { undeclared(); }
