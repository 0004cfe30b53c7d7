#include "../include/engine.h"

#include <algorithm>
#include <cmath>

void Engine::noteOn(int note) noexcept NONBLOCKING {
  tone.setCutoff(60.f * note, sampleRate);
  pool.start(note, sampleRate);
}

void Engine::playChord(int root) noexcept NONBLOCKING {
  for (int interval : {0, 4, 7})
    pool.start(root + interval, sampleRate);
}

void Engine::render(float *samples, int count) noexcept NONBLOCKING {
  float peak = 0;
  for (int i = 0; i < count; ++i) {
    samples[i] = tone.process(pool.mix());
    peak = std::max(peak, std::fabs(samples[i]));
  }
  meter.update(peak);
}
