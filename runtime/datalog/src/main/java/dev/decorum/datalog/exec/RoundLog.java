package dev.decorum.datalog.exec;

import java.util.Arrays;

/** The round in which each row of a relation arrived. Rows that were input come before round 0. */
final class RoundLog {
  static final int INPUT = -1;

  private int[] rounds = new int[4];

  /** The size of the relation after each of those rounds. Both arrays only rise. */
  private int[] sizes = new int[4];

  private int count;

  void note(int round, int size) {
    if (size > (count == 0 ? 0 : sizes[count - 1])) {
      if (count == rounds.length) {
        rounds = Arrays.copyOf(rounds, 2 * count);
        sizes = Arrays.copyOf(sizes, 2 * count);
      }
      rounds[count] = round;
      sizes[count++] = size;
    }
  }

  int roundOf(int row) {
    int at = Arrays.binarySearch(sizes, 0, count, row + 1);
    return rounds[at >= 0 ? at : -at - 1];
  }

  int sizeBefore(int round) {
    int at = Arrays.binarySearch(rounds, 0, count, round);
    int earlier = at >= 0 ? at : -at - 1;
    return earlier == 0 ? 0 : sizes[earlier - 1];
  }
}
