#pragma once

#include "filter.h"

#include <vector>

/// One sounding note: a filtered sawtooth that decays.
class Voice {
public:
  Voice(int note, float sampleRate);
  float next();

private:
  float phase = 0;
  float step;
  float level = 1;
  LowPass filter;
};

class VoicePool {
public:
  void start(int note, float sampleRate);
  float mix();

private:
  std::vector<Voice> voices;
};
