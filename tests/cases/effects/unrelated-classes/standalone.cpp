// Another program's Voice, which has no base to inherit from.
struct Base {
  virtual void step() noexcept [[clang::nonblocking]];
};
struct Voice {
  virtual void step() noexcept;
};
void play(Voice &voice) noexcept [[clang::nonblocking]] { voice.step(); } // want: effect-violation
