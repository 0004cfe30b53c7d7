package dev.decorum.facts;

/** Lines for standard error. Implementations are safe to call from any thread. */
public interface Log {
  /** A log that shows nothing. */
  Log SILENT =
      new Log() {
        @Override
        public void notice(String line) {}

        @Override
        public void detail(String line) {}
      };

  /** Tells the user something that they should know in any run. */
  void notice(String line);

  /** Tells the user something that only {@code --verbose} shows. */
  void detail(String line);
}
