#include "debugging.h"

float gravity() { return 9.81f; }

#pragma clang optnone on
template <class T> T clamp(T value, T limit) { return value < limit ? value : limit; }

[[gnu::always_inline]] inline float square(float x) { return x * x; }

float fall(float seconds) { return clamp(gravity() * square(seconds) / 2, 100.0f); }
#pragma clang optnone off

template <> int clamp(int value, int) { return value; }
