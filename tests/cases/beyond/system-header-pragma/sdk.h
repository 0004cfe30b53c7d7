#pragma GCC system_header
void sdkWake();
inline void sdkSignal() noexcept [[clang::nonblocking]] {
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wfunction-effects"
  sdkWake();
#pragma clang diagnostic pop
  sdkWake(); // want: effect-violation
}
