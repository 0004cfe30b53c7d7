package dev.decorum.datalog.store;

import org.jspecify.annotations.Nullable;

/**
 * The keys that a relation holds: its whole tuples, or a choice domain. It is a bitmap while the
 * keys are dense, and otherwise a hash table of row numbers, at four bytes a slot.
 */
public final class KeySet {
  private static final int MIN_BITMAP_ROWS = 64;
  private static final long BITS_PER_ROW = 64;

  /** A bitmap that fits the cache repays more waste. */
  private static final long CACHED_BITS = 1 << 26;

  private static final long CACHED_BITS_PER_ROW = 512;

  private final Relation relation;
  final int[] columns;
  private @Nullable Box box;

  /** The words of the bitmap, or the slots that {@link Keys#prefetch} describes. */
  private int[] table = new int[Keys.capacityFor(0)];

  private int covered;
  private int distinct;

  KeySet(Relation relation, int[] columns) {
    this.relation = relation;
    this.columns = columns;
  }

  /**
   * The set as it is now. Another thread may read it while keys are added: it then finds every key
   * of now, perhaps some later ones, and never a key that is absent.
   */
  public static final class Snapshot {
    public final int[] columns;
    private final @Nullable Box box;
    private final int[] table;
    private final int[] cells;
    private final int arity;
    private final int rows;

    private Snapshot(KeySet set) {
      columns = set.columns;
      box = set.box;
      table = set.table;
      cells = set.relation.cells;
      arity = set.relation.arity;
      rows = set.covered;
    }

    /** Sets {@link Keys#found} for each key. */
    public void find(Keys keys, int count) {
      if (box == null) {
        findHashed(keys, count);
        return;
      }
      box.locate(keys, count);
      int[] places = keys.codes;
      int[] found = keys.found;
      int[] bits = table;
      for (int i = 0; i < count; i++) {
        int place = places[i];
        found[i] = place < 0 ? -1 : (bits[place >>> 5] >>> place & 1) - 1;
      }
    }

    private void findHashed(Keys keys, int count) {
      int[] hashes = keys.hash(count);
      int[] slots = table;
      int mask = slots.length - 1;
      keys.prefetch(count, slots, mask, cells, arity);
      for (int i = 0; i < count; i++) {
        int hash = hashes[i];
        int at = hash & mask;
        int slot = slots[at];
        while (slot != 0
            && (((slot ^ hash) & ~mask) != 0
                || (slot & mask) > rows
                || !keys.matches(i, cells, ((slot & mask) - 1) * arity, columns))) {
          at = (at + 1) & mask;
          slot = slots[at];
        }
        keys.found[i] = (slot & mask) - 1;
      }
    }
  }

  public Snapshot snapshot() {
    return new Snapshot(this);
  }

  boolean isDense() {
    return box != null;
  }

  /** Returns how many different keys the rows have. */
  int distinct() {
    return distinct;
  }

  /** Appends to the relation each tuple whose key is new. There must be room for all. */
  void addAll(int[][] tuples, Keys keys, int count) {
    while (!fits(keys, count)) {
      Bounds bounds = new Bounds(relation, columns, covered);
      bounds.cover(keys, count);
      rebuild(bounds, covered + count);
    }
    int fresh = box == null ? addHashed(tuples, keys, count) : addDense(tuples, keys, count);
    covered += fresh;
    distinct += fresh;
    relation.size = covered;
  }

  /** Takes in the rows that were appended in another way. */
  void catchUp() {
    Keys keys = new Keys(columns.length);
    while (covered < relation.size) {
      int count = Math.min(Keys.BATCH, relation.size - covered);
      keys.load(relation.cells, relation.arity, columns, covered, count);
      if (fits(keys, count)) {
        enter(keys, count);
      } else {
        rebuild(new Bounds(relation, columns, relation.size), relation.size);
      }
    }
  }

  /** Sets the keys' codes, if the table can take them all. */
  private boolean fits(Keys keys, int count) {
    if (box != null) {
      return box.locate(keys, count);
    }
    keys.hash(count);
    return covered + count <= Keys.limit(table.length);
  }

  private void rebuild(Bounds bounds, int rows) {
    long maxBits = Math.max(BITS_PER_ROW * rows, Math.min(CACHED_BITS, CACHED_BITS_PER_ROW * rows));
    Box newBox = rows < MIN_BITMAP_ROWS ? null : bounds.box(box, maxBits);
    boolean allDistinct = distinct == covered;
    table = new int[newBox == null ? Keys.capacityFor(rows) : newBox.volume / 32 + 1];
    box = newBox;
    int end = covered;
    covered = 0;
    distinct = 0;
    Keys keys = new Keys(columns.length);
    while (covered < end) {
      int count = Math.min(Keys.BATCH, end - covered);
      keys.load(relation.cells, relation.arity, columns, covered, count);
      if (!fits(keys, count)) {
        throw new IllegalStateException("a rebuilt table is too small");
      }
      if (newBox == null && allDistinct) {
        enterDistinct(keys, count);
      } else {
        enter(keys, count);
      }
    }
  }

  private void enterDistinct(Keys keys, int count) {
    int[] slots = table;
    int[] hashes = keys.codes;
    int mask = slots.length - 1;
    for (int i = 0; i < count; i++) {
      keys.found[i] = slots[hashes[i] & mask];
    }
    for (int i = 0; i < count; i++) {
      int at = hashes[i] & mask;
      while (slots[at] != 0) {
        at = (at + 1) & mask;
      }
      slots[at] = (hashes[i] & ~mask) | (covered + i + 1);
    }
    covered += count;
    distinct += count;
  }

  /** Enters the next rows of the relation, whose keys are loaded. */
  private void enter(Keys keys, int count) {
    int[] slots = table;
    int[] codes = keys.codes;
    int mask = slots.length - 1;
    if (box != null) {
      for (int i = 0; i < count; i++) {
        distinct += ~slots[codes[i] >>> 5] >>> codes[i] & 1;
        slots[codes[i] >>> 5] |= 1 << codes[i];
      }
    } else {
      keys.prefetch(count, slots, mask, relation.cells, relation.arity);
      for (int i = 0; i < count; i++) {
        int at = probe(keys, i);
        if (slots[at] == 0) {
          slots[at] = (codes[i] & ~mask) | (covered + i + 1);
          distinct++;
        }
      }
    }
    covered += count;
  }

  /** Returns the slot of key {@code i}, or the empty one where it belongs. */
  private int probe(Keys keys, int i) {
    int[] slots = table;
    int mask = slots.length - 1;
    int hash = keys.codes[i];
    int at = hash & mask;
    for (int slot = slots[at]; slot != 0; slot = slots[at]) {
      if (((slot ^ hash) & ~mask) == 0
          && keys.matches(i, relation.cells, ((slot & mask) - 1) * relation.arity, columns)) {
        break;
      }
      at = (at + 1) & mask;
    }
    return at;
  }

  private int addHashed(int[][] tuples, Keys keys, int count) {
    int[] slots = table;
    int[] cells = relation.cells;
    int mask = slots.length - 1;
    int row = covered;
    keys.prefetch(count, slots, mask, cells, tuples.length);
    for (int i = 0; i < count; i++) {
      int at = probe(keys, i);
      if (slots[at] == 0) {
        for (int c = 0; c < tuples.length; c++) {
          cells[row * tuples.length + c] = tuples[c][i];
        }
        slots[at] = (keys.codes[i] & ~mask) | ++row;
      }
    }
    return row - covered;
  }

  private int addDense(int[][] tuples, Keys keys, int count) {
    int[] bits = table;
    int[] places = keys.codes;
    int[] chosen = keys.found;
    int fresh = 0;
    for (int i = 0; i < count; i++) {
      int place = places[i];
      int word = bits[place >>> 5];
      bits[place >>> 5] = word | 1 << place;
      chosen[fresh] = i;
      fresh += ~word >>> place & 1;
    }
    int[] cells = relation.cells;
    for (int c = 0; c < tuples.length; c++) {
      int[] column = tuples[c];
      for (int i = 0, at = covered * tuples.length + c; i < fresh; i++, at += tuples.length) {
        cells[at] = column[chosen[i]];
      }
    }
    return fresh;
  }
}
