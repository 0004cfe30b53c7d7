package dev.decorum.datalog.store;

import dev.decorum.datalog.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tuples, row after row in one array, in the order of their arrival.
 *
 * <p>Rules see only the rows before {@link #visible}. Of those, the rows from {@link #deltaStart}
 * on arrived in the last round. Rows that are added wait beyond them until {@link #advance}, so a
 * round reads what nothing writes. Every table beside the rows is built when it is first needed.
 */
public final class Relation {
  private static final int MAX_CELLS = Integer.MAX_VALUE - 16;

  /** A larger set is dropped when the relation is complete: few are looked up whole again. */
  private static final int MAX_KEPT_SET_ROWS = 1 << 22;

  private static final int[] EMPTY = {};

  public final int arity;
  int[] cells = EMPTY;
  int size;
  private int visible;
  private int deltaStart;
  private boolean borrowed;
  private boolean distinct = true;
  private boolean complete;

  /** Rows that were subsumed, and that rules pass over. */
  private @Nullable BitSet dead;

  private int deadCount;

  /** The column sets that no two rows may share. */
  private final List<int[]> domains;

  private KeySet @Nullable [] guards;
  private final Keys guardKeys;
  private final List<Index> indexes = new ArrayList<>();
  private final List<RowOrder> orders = new ArrayList<>();
  private final List<Spread> spreads = new ArrayList<>();

  public Relation(int arity, List<int[]> choiceDomains) {
    this.arity = arity;
    domains = choiceDomains.isEmpty() ? List.of(allColumns(arity)) : choiceDomains;
    guardKeys = new Keys(domains.get(0).length);
  }

  public static int[] allColumns(int arity) {
    int[] columns = new int[arity];
    for (int i = 0; i < arity; i++) {
      columns[i] = i;
    }
    return columns;
  }

  public int[] cells() {
    return cells;
  }

  public int size() {
    return size;
  }

  public int visible() {
    return visible;
  }

  public int deltaStart() {
    return deltaStart;
  }

  public boolean isComplete() {
    return complete;
  }

  public @Nullable BitSet dead() {
    return dead;
  }

  public int deadCount() {
    return deadCount;
  }

  /** Takes rows that may repeat. The first array is only borrowed: it is copied before a write. */
  public void load(int[] rows, int count) {
    if (size > 0) {
      loadCopy(rows, count);
    } else if (count > 0) {
      cells = rows;
      size = count;
      borrowed = true;
      distinct = false;
    }
  }

  /** Appends rows that may repeat. */
  public void loadCopy(int[] rows, int count) {
    append(rows, count);
    distinct = size == 0;
  }

  /** Appends rows unchecked, for a caller that knows them to be new. */
  public void append(int[] rows, int count) {
    reserve(count);
    System.arraycopy(rows, 0, cells, size * arity, count * arity);
    size += count;
    guards = null;
  }

  /** Adds those of {@code count} tuples, given column by column, that are new. */
  public void addAll(int[][] tuples, int count) {
    KeySet[] sets = guards();
    if (sets.length == 1) {
      add(sets[0], tuples, count);
      return;
    }
    int[][] one = new int[arity][1];
    for (int i = 0; i < count; i++) {
      for (int c = 0; c < arity; c++) {
        one[c][0] = tuples[c][i];
      }
      boolean taken = false;
      for (int s = 1; s < sets.length && !taken; s++) {
        Keys keys = new Keys(sets[s].columns.length);
        keys.select(one, sets[s].columns);
        sets[s].catchUp();
        sets[s].snapshot().find(keys, 1);
        taken = keys.found[0] >= 0;
      }
      add(sets[0], one, taken ? 0 : 1);
    }
  }

  /** Adds those of {@code count} rows that are new. */
  public void addRows(int[] rows, int count) {
    Keys batch = new Keys(arity);
    int[] all = allColumns(arity);
    for (int first = 0; first < count; first += Keys.BATCH) {
      int length = Math.min(Keys.BATCH, count - first);
      batch.load(rows, arity, all, first, length);
      addAll(batch.columns, length);
    }
  }

  private void add(KeySet set, int[][] tuples, int count) {
    reserve(count);
    guardKeys.select(tuples, set.columns);
    set.addAll(tuples, guardKeys, count);
  }

  private void reserve(int rows) {
    long needed = ((long) size + rows) * arity;
    if (needed > MAX_CELLS) {
      throw new OutOfMemoryError("a relation is full");
    }
    if (needed > cells.length || borrowed) {
      int[] larger = new int[Math.max((int) needed, grown(size * arity))];
      System.arraycopy(cells, 0, larger, 0, size * arity);
      cells = larger;
      borrowed = false;
    }
  }

  /** Returns the next length of a growing array. */
  static int grown(int length) {
    return (int) Math.min(MAX_CELLS, length < 1 << 25 ? 2L * length + 8 : length * 3L / 2);
  }

  private KeySet[] guards() {
    if (guards != null) {
      return guards;
    }
    KeySet[] sets = new KeySet[domains.size()];
    boolean clean = true;
    for (int i = 0; i < sets.length; i++) {
      sets[i] = new KeySet(this, domains.get(i));
      sets[i].catchUp();
      clean &= sets[i].distinct() == size;
    }
    guards = sets;
    distinct = true;
    if (!clean) {
      int[] rows = cells;
      int count = size;
      boolean shown = visible > 0;
      clear();
      addRows(rows, count);
      visible = shown ? size : 0;
    }
    return guards();
  }

  /** Drops repeated rows, and those that a choice domain excludes. It may renumber the rows. */
  public void removeRepeats() {
    if (!distinct) {
      guards();
    }
  }

  /** Returns the set that keeps rows from repeating: of whole tuples, or of a choice domain. */
  public KeySet guard() {
    return guards()[0];
  }

  /** Whether {@link #guard} can tell which keys over {@code columns} the visible rows have. */
  public boolean isGuardedBy(int[] columns) {
    return complete && distinct && visible == size && Arrays.equals(columns, domains.get(0));
  }

  /** Returns an index over at least the visible rows. */
  public Index index(int[] columns) {
    Index index = existingIndex(columns);
    if (index == null) {
      index = new Index(this, columns);
      indexes.add(index);
    }
    index.extendTo(visible);
    return index;
  }

  private @Nullable Index existingIndex(int[] columns) {
    for (int i = 0; i < indexes.size(); i++) {
      if (Arrays.equals(indexes.get(i).columns, columns)) {
        return indexes.get(i);
      }
    }
    return null;
  }

  /** Whether a look-up by {@code columns} needs no new table. */
  public boolean isIndexed(int[] columns) {
    return existingIndex(columns) != null || (guards != null && isGuardedBy(columns));
  }

  /** Returns the rows sorted by {@code columns}, of which the last is of kind {@code last}. */
  public RowOrder order(int[] columns, Kind last) {
    for (RowOrder order : orders) {
      if (Arrays.equals(order.columns, columns) && order.kinds[columns.length - 1] == last) {
        return order;
      }
    }
    Kind[] kinds = new Kind[columns.length];
    Arrays.fill(kinds, Kind.NUMBER);
    kinds[kinds.length - 1] = last;
    orders.add(new RowOrder(this, columns, kinds));
    return orders.get(orders.size() - 1);
  }

  public Spread spread(int[] columns) {
    for (int i = 0; i < spreads.size(); i++) {
      Spread spread = spreads.get(i);
      if (Arrays.equals(spread.columns, columns)) {
        if (size <= spread.rows * 3L / 2) {
          return spread;
        }
        spreads.remove(i);
        break;
      }
    }
    spreads.add(new Spread(this, columns));
    return spreads.get(spreads.size() - 1);
  }

  /**
   * Makes the rows that were added since the last call the delta. Returns whether there are any.
   */
  public boolean advance() {
    deltaStart = visible;
    visible = size;
    return visible > deltaStart;
  }

  /** Shows rules only the first {@code rows} rows, as they once saw them. */
  public void rewind(int rows) {
    visible = rows;
  }

  public void kill(int row) {
    if (dead == null) {
      dead = new BitSet();
    }
    deadCount += dead.get(row) ? 0 : 1;
    dead.set(row);
  }

  /** Returns a complete copy that has the dead rows too. */
  public Relation history() {
    Relation copy = new Relation(arity, List.of());
    copy.append(cells, size);
    copy.complete();
    return copy;
  }

  /** Drops the dead rows, and renumbers the others. No rows may be waiting. */
  public void compact() {
    BitSet removed = dead;
    if (removed == null) {
      return;
    }
    int[] rows = cells;
    int count = size;
    int oldCount = deltaStart - removed.get(0, deltaStart).cardinality();
    clear();
    cells = new int[(count - removed.cardinality()) * arity];
    for (int row = removed.nextClearBit(0); row < count; row = removed.nextClearBit(row + 1)) {
      System.arraycopy(rows, row * arity, cells, size++ * arity, arity);
    }
    visible = size;
    deltaStart = oldCount;
  }

  public void complete() {
    advance();
    compact();
    complete = true;
    if (size > MAX_KEPT_SET_ROWS) {
      guards = null;
    }
  }

  /** Drops the tables beside the rows, which are built again if they are needed. */
  public void dropTables() {
    guards = null;
    indexes.clear();
    orders.clear();
    spreads.clear();
  }

  public void clear() {
    dropTables();
    cells = EMPTY;
    size = 0;
    visible = 0;
    deltaStart = 0;
    borrowed = false;
    dead = null;
    deadCount = 0;
  }
}
