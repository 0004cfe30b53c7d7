#pragma once

#include "meter.h"
#include "realtime.h"
#include "voice.h"

/// The audio driver calls these three methods on its real-time thread.
class Engine {
public:
  void noteOn(int note) noexcept NONBLOCKING;
  void playChord(int root) noexcept NONBLOCKING;
  void render(float *samples, int count) noexcept NONBLOCKING;

  Meter meter;

private:
  float sampleRate = 48000;
  VoicePool pool;
  LowPass tone;
};
