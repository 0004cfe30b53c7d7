#pragma once
namespace audio {
namespace {
struct Voice {
  void pick(int) {}
  void work() { pick(1), audio::pick(1); }
};
}
}
