#pragma once

/// A one-pole low-pass filter.
class LowPass {
public:
  void setCutoff(float hertz, float sampleRate);
  float process(float input);

private:
  float coefficient = 1;
  float state = 0;
};
