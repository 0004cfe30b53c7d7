// oracle: clang 22 -Wfunction-effects
// args: --compat clang
struct Base {
  virtual void step() noexcept [[clang::nonblocking]];
};
struct Voice : Base {
  void step() noexcept [[clang::nonblocking]] override;
};
void play(Voice &voice) noexcept [[clang::nonblocking]] { voice.step(); }
