package dev.decorum.datalog.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A range for each column of a key. Where keys fill a fair share of their box, as symbols and
 * numbered entities tend to, a key's place in it addresses a table with no hashing or comparing.
 */
final class Box {
  private final int[] low;
  private final int[] extent;
  final int volume;

  private Box(int[] low, int[] extent, int volume) {
    this.low = low;
    this.extent = extent;
    this.volume = volume;
  }

  /** The least and greatest values of each column. */
  static final class Bounds {
    private final int[] least;
    private final int[] greatest;

    /** Covers the given columns of a relation's first {@code rows} rows. */
    Bounds(Relation relation, int[] columns, int rows) {
      least = new int[columns.length];
      greatest = new int[columns.length];
      Arrays.fill(least, Integer.MAX_VALUE);
      Arrays.fill(greatest, Integer.MIN_VALUE);
      for (int first = 0; first < rows; first += Keys.BATCH) {
        int end = Math.min(rows, first + Keys.BATCH) * relation.arity;
        for (int c = 0; c < columns.length; c++) {
          cover(c, relation.cells, first * relation.arity + columns[c], end, relation.arity);
        }
      }
    }

    void cover(Keys keys, int count) {
      for (int c = 0; c < least.length; c++) {
        cover(c, keys.columns[c], 0, count, 1);
      }
    }

    private void cover(int column, int[] values, int from, int to, int stride) {
      int min = least[column];
      int max = greatest[column];
      for (int at = from; at < to; at += stride) {
        min = Math.min(min, values[at]);
        max = Math.max(max, values[at]);
      }
      least[column] = min;
      greatest[column] = max;
    }

    /**
     * Returns a box around the bounds, unless it would be too large. Where they have outgrown
     * {@code old}, it gets room to spare, so that a table is rebuilt only a few times.
     */
    @Nullable Box box(@Nullable Box old, long maxVolume) {
      int[] low = new int[least.length];
      int[] extent = new int[least.length];
      long volume = 1;
      for (int c = 0; c < low.length; c++) {
        long from = least[c];
        long to = Math.max(from, greatest[c]);
        if (old != null) {
          long spare = (to - from) / 2;
          long oldEnd = (long) old.low[c] + old.extent[c] - 1;
          from = from < old.low[c] ? Math.max(Integer.MIN_VALUE, from - spare) : old.low[c];
          to = to > oldEnd ? to + spare : oldEnd;
        }
        volume *= Math.min(to - from + 1, Integer.MAX_VALUE);
        if (volume > Math.min(maxVolume, 1 << 30)) {
          return null;
        }
        low[c] = (int) from;
        extent[c] = (int) (to - from + 1);
      }
      return new Box(low, extent, (int) volume);
    }
  }

  /** Sets each key's code to its place, or to -1. Returns whether all are inside. */
  boolean locate(Keys keys, int count) {
    keys.reserve(count);
    int[] places = keys.codes;
    Arrays.fill(places, 0, count, 0);
    int anyOutside = 0;
    for (int c = 0; c < low.length; c++) {
      int[] column = keys.columns[c];
      int from = low[c];
      int width = extent[c];
      for (int i = 0; i < count; i++) {
        int offset = column[i] - from;
        int outside = (offset | (width - 1 - offset) | places[i]) >> 31;
        places[i] = (places[i] * width + offset) | outside;
        anyOutside |= outside;
      }
    }
    return anyOutside == 0;
  }
}
