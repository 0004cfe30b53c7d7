package dev.decorum.datalog.store;

import java.util.Arrays;

/**
 * A batch of keys, column by column, with room for the answers of a look-up. One thread owns it.
 *
 * <p>Tables work on a whole batch in several short loops. The loads of one loop do not depend on
 * each other, so their cache misses overlap.
 */
public final class Keys {
  /** The most rows in a batch: enough to pay for a loop, and few enough to stay in the cache. */
  public static final int BATCH = 1024;

  private static final int[] EMPTY = {};

  public final int[][] columns;

  /** What the last look-up found for each key; negative for nothing. */
  public int[] found = EMPTY;

  /** Each key's hash, or its place in a {@link Box}. */
  int[] codes = EMPTY;

  public Keys(int width) {
    columns = new int[width][];
    Arrays.fill(columns, EMPTY);
  }

  /** Points this at some of the columns of a batch. */
  public void select(int[][] batch, int[] which) {
    for (int i = 0; i < which.length; i++) {
      columns[i] = batch[which[i]];
    }
  }

  /** Copies the keys of {@code count} rows, into columns of its own. */
  void load(int[] cells, int arity, int[] which, int firstRow, int count) {
    for (int c = 0; c < which.length; c++) {
      if (columns[c].length < count) {
        columns[c] = new int[room(count)];
      }
      int[] column = columns[c];
      for (int i = 0, at = firstRow * arity + which[c]; i < count; i++, at += arity) {
        column[i] = cells[at];
      }
    }
  }

  /** Returns the length for an array that must hold a batch of {@code count}, and may grow. */
  public static int room(int count) {
    return Math.min(BATCH, 2 * count + 2);
  }

  void reserve(int count) {
    if (codes.length < count) {
      codes = new int[room(count)];
      found = new int[codes.length];
    }
  }

  static int mix(int hash, int value) {
    int mixed = (hash ^ value) * 0x9E3779B1;
    return mixed ^ (mixed >>> 15);
  }

  /** Returns the hashes of the keys, all of whose bits are usable. */
  public int[] hash(int count) {
    reserve(count);
    int[] hashes = codes;
    Arrays.fill(hashes, 0, count, 1);
    for (int[] column : columns) {
      for (int i = 0; i < count; i++) {
        hashes[i] = mix(hashes[i], column[i]);
      }
    }
    for (int i = 0; i < count; i++) {
      hashes[i] = mix(hashes[i], 0);
    }
    return hashes;
  }

  /**
   * Brings each key's first slot into the cache, and the row there if its tag fits. A slot holds a
   * row's number plus one under {@code rowMask}, and the other bits of its hash.
   */
  void prefetch(int count, int[] slots, int rowMask, int[] cells, int arity) {
    if (slots.length < 1 << 15 || count < 4) {
      return;
    }
    int[] hashes = codes;
    int[] touched = found;
    int mask = slots.length - 1;
    for (int i = 0; i < count; i++) {
      touched[i] = slots[hashes[i] & mask];
    }
    int last = cells.length - 1;
    for (int i = 0; i < count; i++) {
      int slot = touched[i];
      int otherTag = (slot ^ hashes[i]) & ~rowMask;
      int row = (slot & rowMask) - 1;
      int useless = (otherTag | -otherTag | row) >> 31;
      touched[i] = cells[Math.min((row & ~useless) * arity & Integer.MAX_VALUE, last)];
    }
  }

  /** Whether key {@code i} equals the given columns of the row that starts at {@code start}. */
  boolean matches(int i, int[] cells, int start, int[] which) {
    for (int c = 0; c < which.length; c++) {
      if (cells[start + which[c]] != columns[c][i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns a power of two of slots, of which {@code keys} fill no more than {@link #limit}. */
  static int capacityFor(long keys) {
    int capacity = 8;
    while (limit(capacity) < keys) {
      if (capacity == 1 << 30) {
        throw new OutOfMemoryError("a table is full");
      }
      capacity *= 2;
    }
    return capacity;
  }

  static int limit(int capacity) {
    return capacity / 16 * 11 + 4;
  }
}
