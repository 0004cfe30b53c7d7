#include "../include/filter.h"

#include <cmath>

void LowPass::setCutoff(float hertz, float sampleRate) {
  coefficient = 1 - std::exp(-6.2831853f * hertz / sampleRate);
}

float LowPass::process(float input) { return state += coefficient * (input - state); }
