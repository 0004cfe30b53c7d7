package dev.decorum.datalog;

import java.util.List;

/** The results of a {@link Run}. Not safe for use by several threads at once. */
public interface Solution {
  /**
   * Returns the tuples of a relation that the run wanted.
   *
   * @throws IllegalArgumentException if the relation was not wanted
   */
  Tuples tuples(String relation);

  /** Returns the symbol with this number. The numbers of supplied symbols are kept. */
  String symbol(int number);

  /** Returns the rules that ran, the slowest first. Empty without {@link Run#profile}. */
  List<RuleProfile> profile();

  /** Returns what went wrong without ending the run, such as a malformed regular expression. */
  default List<Diagnostic> warnings() {
    return List.of();
  }

  /**
   * Explains one row of {@link #tuples}.
   *
   * @throws IllegalStateException without {@link Run#keepProofs}
   */
  Proof prove(String relation, int row);
}
