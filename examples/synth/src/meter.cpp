#include "../include/meter.h"

void Meter::update(float peak) {
  std::lock_guard<std::mutex> hold(mutex);
  level = peak;
}

float Meter::read() {
  std::lock_guard<std::mutex> hold(mutex);
  return level;
}
