package dev.decorum.datalog.io;

/** A value cannot be read. The reader that catches this knows the file and the line. */
final class MalformedFact extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Where in the text that was being read the fault lies. */
  final int offset;

  final String problem;
  final String remedy;

  MalformedFact(int offset, String problem, String remedy) {
    super(problem, null, false, false);
    this.offset = offset;
    this.problem = problem;
    this.remedy = remedy;
  }
}
