package dev.decorum.datalog.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What each column of some keys holds: its least and greatest values, and all if they are few. */
final class Bounds {
  private static final int MAX_LISTED = 6;
  private static final int MAX_VOLUME = 1 << 30;

  private final int[] least;
  private final int[] greatest;
  private final int[][] listed;

  /** How many values each column has, up to one more than can be listed. */
  private final int[] counts;

  /** Covers the given columns of a relation's first {@code rows} rows. */
  Bounds(Relation relation, int[] columns, int rows) {
    least = new int[columns.length];
    greatest = new int[columns.length];
    listed = new int[columns.length][MAX_LISTED + 1];
    counts = new int[columns.length];
    Arrays.fill(least, Integer.MAX_VALUE);
    Arrays.fill(greatest, Integer.MIN_VALUE);
    Keys keys = new Keys(columns.length);
    for (int first = 0; first < rows; first += Keys.BATCH) {
      int count = Math.min(Keys.BATCH, rows - first);
      keys.load(relation.cells, relation.arity, columns, first, count);
      cover(keys, count);
    }
  }

  void cover(Keys keys, int count) {
    for (int c = 0; c < least.length; c++) {
      widen(c, keys.columns[c], count);
      if (counts[c] <= MAX_LISTED && counts[c] <= (long) greatest[c] - least[c]) {
        counts[c] = list(listed[c], counts[c], keys.columns[c], count);
      }
    }
  }

  private void widen(int column, int[] values, int count) {
    int min = least[column];
    int max = greatest[column];
    for (int i = 0; i < count; i++) {
      min = Math.min(min, values[i]);
      max = Math.max(max, values[i]);
    }
    least[column] = min;
    greatest[column] = max;
  }

  private static int list(int[] list, int known, int[] values, int count) {
    int length = known;
    for (int i = 0; i < count && length <= MAX_LISTED; i++) {
      int at = 0;
      while (at < length && list[at] != values[i]) {
        at++;
      }
      if (at == length) {
        list[length++] = values[i];
      }
    }
    return length;
  }

  /**
   * Returns a box around the bounds, unless it would be too large. Where they have outgrown {@code
   * old}, it gets room to spare, so that a table is rebuilt only a few times.
   */
  @Nullable Box box(@Nullable Box old, long maxVolume) {
    int[] low = new int[least.length];
    int[] extent = new int[least.length];
    int[][] lists = new int[least.length][0];
    long volume = 1;
    for (int c = 0; c < low.length; c++) {
      long from = least[c];
      long to = Math.max(from, greatest[c]);
      if (counts[c] > 0 && counts[c] <= MAX_LISTED && to - from >= 2L * counts[c]) {
        lists[c] = Arrays.copyOf(listed[c], counts[c]);
        from = 0;
        to = counts[c] - 1L;
      } else if (old != null && old.lists[c].length == 0) {
        long spare = (to - from) / 2;
        long oldEnd = (long) old.low[c] + old.extent[c] - 1;
        from = from < old.low[c] ? Math.max(Integer.MIN_VALUE, from - spare) : old.low[c];
        to = to > oldEnd ? to + spare : oldEnd;
      }
      volume *= Math.min(to - from + 1, Integer.MAX_VALUE);
      if (volume > Math.min(maxVolume, MAX_VOLUME)) {
        return null;
      }
      low[c] = (int) from;
      extent[c] = (int) (to - from + 1);
    }
    return new Box(low, extent, lists, (int) volume);
  }
}
