// oracle: the specification (model-labelled)
// args: -- -std=c++20 -O2 -D_FORTIFY_SOURCE=2
// Models speak for library functions, and never for the user's own of the same name.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstring>
#include <map>
#include <mutex>
#include <string>
#include <unistd.h>
void log(const char *message);
extern "C" int wait(int milliseconds);
std::mutex guard;
void strict(std::map<int, float> &gains, std::string &name, char *to) noexcept [[clang::nonblocking]] {
  for (auto &[note, gain] : gains) gain = std::clamp(std::log(gain), 0.f, 1.f);
  std::memcpy(to, name.data(), name.find('x'));
  std::chrono::steady_clock::now();
  guard.try_lock();
  guard.lock(); // want: effect-violation
  (void)!read(0, to, 1); // want: effect-violation
  log("late"); // want: effect-violation
}
void relaxed(std::string &name) noexcept [[clang::nonallocating]] {
  usleep(1);
  wait(1); // want: effect-violation
  name.append("more"); // want: effect-violation
}
