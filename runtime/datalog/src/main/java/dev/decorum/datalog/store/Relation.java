package dev.decorum.datalog.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tuples, row after row in one array, in the order of their arrival.
 *
 * <p>Rules see only the rows before {@link #visible}. Of those, the rows from {@link #deltaStart}
 * on arrived in the last round. Rows that are added wait beyond them until {@link #advance}, so a
 * round reads what nothing writes.
 */
public final class Relation {
  private static final int MAX_CELLS = Integer.MAX_VALUE - 16;

  /** A larger hash set is dropped when the relation is complete: few are looked up whole again. */
  private static final int MAX_KEPT_SET_ROWS = 1 << 22;

  /** Repeated rows do no harm, unless a sample finds this many for each tuple. */
  private static final double MAX_REPETITION = 1.25;

  private static final int FIRST_SAMPLE = 1 << 10;
  private static final int[] EMPTY = {};

  public final int arity;
  public final Tables tables = new Tables(this);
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

  /** While rows are added unchecked, the size at which they are next sampled for repeats; or 0. */
  private int nextSample;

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

  /**
   * Lets {@link #addAll} skip the search for each tuple, which costs more than all else in a rule
   * whose results hardly repeat. That ends when a sample finds that they do.
   */
  public void tolerateRepeats() {
    if (nextSample == 0) {
      nextSample = Math.max(FIRST_SAMPLE, grown(size));
    }
  }

  public boolean toleratesRepeats() {
    return nextSample != 0;
  }

  /** Drops repeated rows if a sample finds many. It may renumber the rows. */
  public void limitRepeats() {
    if (!distinct && new Spread(this, allColumns(arity)).fanout() > MAX_REPETITION) {
      removeRepeats();
    }
  }

  /** Adds those of {@code count} tuples, given column by column, that are new. */
  public void addAll(int[][] tuples, int count) {
    if (nextSample != 0) {
      addUnchecked(tuples, count);
      return;
    }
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

  /** Samples are taken at exact sizes, so that the size of a batch has no say in the result. */
  private void addUnchecked(int[][] tuples, int count) {
    reserve(count);
    for (int c = 0; c < arity; c++) {
      scatter(tuples[c], count, size * arity + c);
    }
    int end = size + count;
    guards = null;
    distinct = false;
    size = Math.min(end, nextSample);
    boolean due = size == nextSample;
    boolean repeats = due && new Spread(this, allColumns(arity)).fanout() > MAX_REPETITION;
    size = end;
    if (repeats) {
      removeRepeats();
    } else if (due) {
      nextSample = grown(nextSample);
    }
  }

  private void scatter(int[] column, int count, int firstCell) {
    int[] target = cells;
    for (int i = 0, at = firstCell; i < count; i++, at += arity) {
      target[at] = column[i];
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
    nextSample = 0;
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

  public int guardWidth() {
    return domains.get(0).length;
  }

  /** Whether {@link #guard} can tell which keys over {@code columns} the visible rows have. */
  boolean isGuardedBy(int[] columns) {
    return complete && guards != null && visible == size && Arrays.equals(columns, domains.get(0));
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
    if (nextSample != 0) {
      limitRepeats();
      nextSample = 0;
    }
    advance();
    compact();
    complete = true;
    if (size > MAX_KEPT_SET_ROWS && guards != null && !guards[0].isDense()) {
      guards = null;
    }
  }

  /** Drops the tables beside the rows, which are built again if they are needed. */
  public void dropTables() {
    guards = null;
    tables.clear();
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
