// oracle: the specification (model-labelled)
// args: -- -std=c++20
// A system header's own pragma silences what it knows of, and nothing else.
#include "sdk.h"
