extern "C" {
long vendor_clock_ticks();
void drain();
}

[[clang::annotate("quiet")]] void render() [[clang::nonblocking]] {
  vendor_clock_ticks();
  drain();
#ifdef TRACING
  delete new int; // decorum-ignore effect-violation: only while tracing
#endif
}
