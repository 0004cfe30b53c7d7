#pragma once

#include <mutex>

/// Carries the peak level from the audio thread to the user interface.
class Meter {
public:
  void update(float peak);
  float read();

private:
  std::mutex mutex;
  float level = 0;
};
