package dev.decorum.datalog.store;

import java.util.Arrays;

/** Numbers tuples of one width from 0, in the order of their first use. */
public final class Interner {
  private final int width;
  private final int[] allColumns;
  private int[] cells = {};
  private int[] slots = new int[Keys.capacityFor(0)];
  private int size;

  public Interner(int width) {
    this.width = width;
    this.allColumns = Relation.allColumns(width);
  }

  public int size() {
    return size;
  }

  public int get(int number, int column) {
    return cells[number * width + column];
  }

  /** Sets {@link Keys#found} to the number of each key. */
  public void internAll(Keys keys, int count) {
    reserve(count);
    int[] hashes = keys.hash(count);
    int mask = slots.length - 1;
    keys.prefetch(count, slots, mask, cells.length == 0 ? slots : cells, width);
    for (int i = 0; i < count; i++) {
      int at = hashes[i] & mask;
      while (slots[at] != 0
          && (((slots[at] ^ hashes[i]) & ~mask) != 0
              || !keys.matches(i, cells, ((slots[at] & mask) - 1) * width, allColumns))) {
        at = (at + 1) & mask;
      }
      if (slots[at] == 0) {
        for (int c = 0; c < width; c++) {
          cells[size * width + c] = keys.columns[c][i];
        }
        slots[at] = (hashes[i] & ~mask) | ++size;
      }
      keys.found[i] = (slots[at] & mask) - 1;
    }
  }

  public int intern(int... tuple) {
    Keys keys = new Keys(width);
    keys.load(tuple, width, allColumns, 0, 1);
    internAll(keys, 1);
    return keys.found[0];
  }

  private void reserve(int count) {
    long needed = ((long) size + count) * width;
    if (needed > cells.length) {
      if (needed > Relation.grown(Integer.MAX_VALUE)) {
        throw new OutOfMemoryError("a table of records is full");
      }
      cells = Arrays.copyOf(cells, Math.max((int) needed, Relation.grown(cells.length)));
    }
    if (size + count <= Keys.limit(slots.length)) {
      return;
    }
    slots = new int[Keys.capacityFor((long) size + count)];
    int mask = slots.length - 1;
    Keys keys = new Keys(width);
    for (int first = 0; first < size; first += Keys.BATCH) {
      int length = Math.min(Keys.BATCH, size - first);
      keys.load(cells, width, allColumns, first, length);
      int[] hashes = keys.hash(length);
      for (int i = 0; i < length; i++) {
        int at = hashes[i] & mask;
        while (slots[at] != 0) {
          at = (at + 1) & mask;
        }
        slots[at] = (hashes[i] & ~mask) | (first + i + 1);
      }
    }
  }
}
