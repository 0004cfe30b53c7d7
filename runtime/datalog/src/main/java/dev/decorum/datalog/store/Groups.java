package dev.decorum.datalog.store;

import org.jspecify.annotations.Nullable;

/**
 * An index of a complete relation whose keys are dense. The rows of one key stand side by side, so
 * reading them waits for memory once, where the chain of an {@link Index} waits at every row.
 */
public final class Groups {
  private final Box box;

  /** The positions of a key run from the entry at its place in the box to the next entry. */
  private final int[] starts;

  private final int @Nullable [] rows;

  Groups(Relation relation, int[] columns, Box box) {
    this.box = box;
    starts = new int[box.volume + 2];
    Keys keys = new Keys(columns.length);
    int previous = 0;
    for (int first = 0; first < relation.size; first += Keys.BATCH) {
      int count = locate(relation, columns, keys, first);
      previous = count(keys.codes, count, previous);
    }
    boolean sorted = previous != Integer.MAX_VALUE;
    sumCounts();
    rows = sorted ? null : new int[relation.size];
    if (rows == null) {
      System.arraycopy(starts, 1, starts, 0, starts.length - 1);
      return;
    }
    for (int first = 0; first < relation.size; first += Keys.BATCH) {
      int count = locate(relation, columns, keys, first);
      distribute(keys, count, first, rows);
    }
  }

  /** Returns the row at each position, or null if the rows are in the order of their keys. */
  public int @Nullable [] rows() {
    return rows;
  }

  /**
   * Sets {@link Keys#found} to each key's first position, and {@code ends} to just past its last.
   */
  public void find(Keys keys, int count, int[] ends) {
    box.locate(keys, count);
    int[] places = keys.codes;
    int[] found = keys.found;
    int[] table = starts;
    for (int i = 0; i < count; i++) {
      // A key outside the box has the place -1, and gets the empty range from 0 to 0.
      found[i] = table[Math.max(0, places[i])];
      ends[i] = table[places[i] + 1];
    }
  }

  private int locate(Relation relation, int[] columns, Keys keys, int first) {
    int count = Math.min(Keys.BATCH, relation.size - first);
    keys.load(relation.cells, relation.arity, columns, first, count);
    box.locate(keys, count);
    return count;
  }

  /** Returns the last place while the places rise, and else the greatest integer. */
  private int count(int[] places, int count, int previous) {
    int[] counts = starts;
    int last = previous;
    int falls = 0;
    for (int i = 0; i < count; i++) {
      counts[places[i] + 2]++;
      falls |= places[i] - last;
      last = places[i];
    }
    return falls < 0 ? Integer.MAX_VALUE : last;
  }

  /** Leaves each key's start one entry late; {@link #distribute} moves it on to the key's end. */
  private void sumCounts() {
    int[] counts = starts;
    for (int place = 1; place < counts.length; place++) {
      counts[place] += counts[place - 1];
    }
  }

  private void distribute(Keys keys, int count, int firstRow, int[] target) {
    int[] places = keys.codes;
    int[] positions = keys.found;
    int[] next = starts;
    for (int i = 0; i < count; i++) {
      positions[i] = next[places[i] + 1]++;
    }
    for (int i = 0; i < count; i++) {
      target[positions[i]] = firstRow + i;
    }
  }
}
