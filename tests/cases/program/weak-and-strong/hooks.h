void onTick();
void onIdle();
inline void trace() {
#ifdef TRACING
  delete new int;
#endif
}
