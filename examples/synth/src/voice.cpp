#include "../include/voice.h"

#include <cmath>

Voice::Voice(int note, float sampleRate) : step(440 * std::exp2((note - 69) / 12.f) / sampleRate) {
  filter.setCutoff(4000, sampleRate);
}

float Voice::next() {
  phase = std::fmod(phase + step, 1.f);
  level *= 0.9999f;
  return filter.process(level * (2 * phase - 1));
}

void VoicePool::start(int note, float sampleRate) {
  voices.push_back(Voice(note, sampleRate));
}

float VoicePool::mix() {
  float sum = 0;
  for (Voice &voice : voices)
    sum += voice.next();
  return sum;
}
