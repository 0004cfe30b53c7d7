package dev.decorum.cli;

/**
 * What {@code decorum doctor} learned about one thing that Decorum uses.
 *
 * @param found its version and place, or what is wrong with it
 * @param lost what does not work without it
 * @param mend the command that brings it back
 */
record Diagnosis(State state, String subject, String found, String lost, String mend) {
  enum State {
    OK,
    /** Absent, which only a few uses notice. */
    OPTIONAL,
    MISSING
  }

  static Diagnosis ok(String subject, String found) {
    return new Diagnosis(State.OK, subject, found, "", "");
  }
}
