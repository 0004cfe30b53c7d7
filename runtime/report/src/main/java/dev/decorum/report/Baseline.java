package dev.decorum.report;

import java.nio.file.Path;
import java.util.List;

/** What an earlier JSON report held. */
public final class Baseline {
  private final List<Mark> marks;
  private final List<Recorded> recorded;

  Baseline(List<Mark> marks, List<Recorded> recorded) {
    this.marks = List.copyOf(marks);
    this.recorded = List.copyOf(recorded);
  }

  /**
   * Reads a report that {@link Format#JSON} wrote.
   *
   * @throws InputException with the place of the fault, if it is no such report or a newer one
   */
  public static Baseline read(Path file) {
    return BaselineReader.read(file);
  }

  /** Returns the tuples that the rules of the earlier run left for this one. */
  public List<Recorded> recorded() {
    return recorded;
  }

  List<Mark> marks() {
    return marks;
  }
}
