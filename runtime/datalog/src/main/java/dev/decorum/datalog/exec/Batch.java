package dev.decorum.datalog.exec;

import dev.decorum.datalog.store.Keys;
import java.util.Arrays;

/** Up to {@link Keys#BATCH} bindings, with a column for each variable. */
final class Batch {
  private static final int[] EMPTY = {};

  final int[][] columns;
  int size;

  Batch(int variableCount) {
    columns = new int[variableCount][];
    Arrays.fill(columns, EMPTY);
  }

  /** Returns the column of {@code variable}, long enough to be written. */
  int[] write(int variable) {
    if (columns[variable].length < size) {
      columns[variable] = new int[Keys.room(size)];
    }
    return columns[variable];
  }
}
