package dev.decorum.datalog.store;

import dev.decorum.datalog.Kind;
import java.util.Arrays;

/** The rows of a complete relation, sorted by some of its columns. It answers inequalities. */
public final class RowOrder {
  private static final int DIGIT_BITS = 11;

  private final int[] cells;
  private final int arity;
  final int[] columns;
  final Kind[] kinds;
  private final int[] rows;

  public RowOrder(Relation relation, int[] columns, Kind[] kinds) {
    this.cells = relation.cells;
    this.arity = relation.arity;
    this.columns = columns;
    this.kinds = kinds;
    this.rows = sort(relation.size);
  }

  public int[] rows() {
    return rows;
  }

  /** Maps a value to a number, so that their orders agree. Symbols go by their numbers. */
  public static int rank(int value, Kind kind) {
    if (kind == Kind.UNSIGNED) {
      return value ^ Integer.MIN_VALUE;
    }
    return kind == Kind.FLOAT && value < 0 ? value ^ Integer.MAX_VALUE : value;
  }

  /**
   * Returns the first position whose row is not below key {@code i} in all columns but the last,
   * and {@code lastRank} in that. The key's columns must be sorted as numbers.
   */
  public int lowerBound(int[][] keys, int i, long lastRank) {
    int last = columns.length - 1;
    int from = 0;
    int to = rows.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      int start = rows[middle] * arity;
      int c = 0;
      while (c < last && cells[start + columns[c]] == keys[c][i]) {
        c++;
      }
      int value = cells[start + columns[c]];
      if (c < last ? value < keys[c][i] : rank(value, kinds[last]) < lastRank) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** A radix sort, from the last column to the first. Each entry has a rank above a row. */
  private int[] sort(int size) {
    long[] entries = new long[size];
    long[] spare = new long[size];
    for (int row = 0; row < size; row++) {
      entries[row] = row;
    }
    int[] starts = new int[1 << DIGIT_BITS];
    for (int c = columns.length - 1; c >= 0 && size > 1; c--) {
      long varying = 0;
      for (int i = 0; i < size; i++) {
        int row = (int) entries[i];
        long rank = rank(cells[row * arity + columns[c]], kinds[c]) ^ Integer.MIN_VALUE;
        entries[i] = rank << 32 | row;
        varying |= entries[i] ^ entries[0];
      }
      for (int shift = 32; shift < 64; shift += DIGIT_BITS) {
        if ((varying >>> shift & (starts.length - 1)) != 0) {
          long[] sorted = spare;
          distribute(entries, sorted, starts, shift);
          spare = entries;
          entries = sorted;
        }
      }
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = (int) entries[i];
    }
    return order;
  }

  private static void distribute(long[] from, long[] to, int[] starts, int shift) {
    int mask = starts.length - 1;
    Arrays.fill(starts, 0);
    for (long entry : from) {
      starts[(int) (entry >>> shift) & mask]++;
    }
    for (int digit = 0, sum = 0; digit < starts.length; digit++) {
      sum += starts[digit];
      starts[digit] = sum - starts[digit];
    }
    for (long entry : from) {
      to[starts[(int) (entry >>> shift) & mask]++] = entry;
    }
  }
}
