package dev.decorum.datalog.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds a relation's rows by some of its columns. The rows of one key form a chain from the newest
 * to the oldest, so one index serves a delta, the rows before it, and both.
 */
public final class Index {
  private static final int PLACES_PER_ROW = 4;

  private final Relation relation;
  final int[] columns;
  private final Keys loaded;
  private @Nullable Box box;

  /** For each key its newest row plus one: by place in the box, or in hashed and tagged slots. */
  private int[] heads = new int[Keys.capacityFor(0)];

  private int[] older = {};

  /** The bits of a slot that hold a row. Outgrowing them is the time to look for a box again. */
  private int rowMask;

  private int covered;
  private int keyCount;

  Index(Relation relation, int[] columns) {
    this.relation = relation;
    this.columns = columns;
    this.loaded = new Keys(columns.length);
  }

  /** Returns, for each row, the next older one with its key, or -1. */
  public int[] older() {
    return older;
  }

  /** Sets {@link Keys#found} to each key's newest row. {@code cells} are the relation's. */
  public void find(Keys keys, int count, int[] cells) {
    int[] table = heads;
    if (box != null) {
      box.locate(keys, count);
      int[] places = keys.codes;
      int[] found = keys.found;
      for (int i = 0; i < count; i++) {
        found[i] = places[i] < 0 ? -1 : table[places[i]] - 1;
      }
      return;
    }
    keys.hash(count);
    keys.prefetch(count, table, rowMask, cells, relation.arity);
    for (int i = 0; i < count; i++) {
      keys.found[i] = (table[probe(keys, i, cells)] & rowMask) - 1;
    }
  }

  private int probe(Keys keys, int i, int[] cells) {
    int[] slots = heads;
    int mask = slots.length - 1;
    int hash = keys.codes[i];
    int at = hash & mask;
    for (int slot = slots[at]; slot != 0; slot = slots[at]) {
      if (((slot ^ hash) & ~rowMask) == 0
          && keys.matches(i, cells, ((slot & rowMask) - 1) * relation.arity, columns)) {
        break;
      }
      at = (at + 1) & mask;
    }
    return at;
  }

  /** Takes in the rows before {@code end}, at a cost in proportion to the new ones. */
  void extendTo(int end) {
    if (end > older.length) {
      older = Arrays.copyOf(older, Math.max(end, Relation.grown(older.length)));
    }
    if (box == null && end > rowMask) {
      restart(end, 0);
    }
    while (covered < end) {
      int count = Math.min(Keys.BATCH, end - covered);
      loaded.load(relation.cells, relation.arity, columns, covered, count);
      if (box != null && box.locate(loaded, count)) {
        enterDense(count);
      } else if (box == null && keyCount + count <= Keys.limit(heads.length)) {
        enterHashed(count);
      } else {
        restart(end, (long) keyCount * end / Math.max(1, covered) + count);
      }
    }
  }

  /** Returns a box around the keys of the first rows, if a table with an entry a place is small. */
  static @Nullable Box boxFor(Relation relation, int[] columns, int rows, @Nullable Box old) {
    return new Bounds(relation, columns, rows).box(old, (long) PLACES_PER_ROW * rows + 64);
  }

  private void restart(int rows, long leastKeys) {
    box = boxFor(relation, columns, rows, box);
    if (box != null) {
      heads = new int[box.volume];
    } else {
      long keys =
          rows <= Keys.BATCH ? rows : (long) relation.tables.spread(columns).keys() + Keys.BATCH;
      heads = new int[Keys.capacityFor(Math.max(leastKeys, Math.min(rows, keys)))];
      rowMask = (int) Math.min(Integer.MAX_VALUE, 8L * Integer.highestOneBit(rows | 8) - 1);
    }
    covered = 0;
    keyCount = 0;
  }

  private void enterDense(int count) {
    int[] places = loaded.codes;
    int[] table = heads;
    int[] links = older;
    for (int i = 0, row = covered; i < count; i++, row++) {
      links[row] = table[places[i]] - 1;
      table[places[i]] = row + 1;
    }
    covered += count;
  }

  private void enterHashed(int count) {
    int[] hashes = loaded.hash(count);
    int[] slots = heads;
    loaded.prefetch(count, slots, rowMask, relation.cells, relation.arity);
    for (int i = 0, row = covered; i < count; i++, row++) {
      int at = probe(loaded, i, relation.cells);
      keyCount += slots[at] == 0 ? 1 : 0;
      older[row] = (slots[at] & rowMask) - 1;
      slots[at] = (hashes[i] & ~rowMask) | (row + 1);
    }
    covered += count;
  }
}
