package dev.decorum.datalog.store;

import dev.decorum.datalog.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tables that find a relation's rows. Each is built when it is first needed, which for a
 * complete relation may be on any thread.
 */
public final class Tables {
  /** Below this size one kind of table serves every purpose well enough. */
  private static final int MIN_SPECIALIZED_ROWS = 512;

  /** What has been built over one list of columns. */
  private static final class Entry {
    final int[] columns;
    @Nullable Index index;
    @Nullable Groups groups;
    @Nullable KeySet keys;
    @Nullable RowOrder order;
    @Nullable Spread spread;

    Entry(int[] columns) {
      this.columns = columns;
    }
  }

  private final Relation relation;
  private final List<Entry> entries = new ArrayList<>();

  Tables(Relation relation) {
    this.relation = relation;
  }

  /** Returns an index over at least the visible rows. */
  public synchronized Index index(int[] columns) {
    Entry entry = entry(columns);
    if (entry.index == null) {
      entry.index = new Index(relation, columns);
    }
    entry.index.extendTo(relation.visible());
    return entry.index;
  }

  /** Returns the rows grouped by {@code columns}, or null where an {@link #index} must serve. */
  public synchronized @Nullable Groups groups(int[] columns) {
    if (!isSettled()) {
      return null;
    }
    Entry entry = entry(columns);
    if (entry.groups == null && entry.index == null) {
      Box box = Index.boxFor(relation, columns, relation.size, null);
      entry.groups = box == null ? null : new Groups(relation, columns, box);
    }
    return entry.groups;
  }

  /** Returns the keys over {@code columns}, or null where an {@link #index} must serve. */
  public synchronized KeySet.@Nullable Snapshot keys(int[] columns) {
    if (relation.isGuardedBy(columns)) {
      return relation.guard().snapshot();
    }
    Entry entry = entry(columns);
    if (!isSettled() || entry.index != null) {
      return null;
    }
    if (entry.keys == null) {
      entry.keys = new KeySet(relation, columns);
      entry.keys.catchUp();
    }
    return entry.keys.snapshot();
  }

  /** Whether finding the rows with a key over {@code columns} needs no new table. */
  public boolean findsRows(int[] columns) {
    Entry entry = entry(columns);
    return entry.index != null || entry.groups != null;
  }

  /** Whether asking if some row has a key over {@code columns} needs no new table. */
  public boolean findsKeys(int[] columns) {
    Entry entry = entry(columns);
    return entry.index != null || entry.keys != null || relation.isGuardedBy(columns);
  }

  /** Returns the rows sorted by {@code columns}, of which the last is of kind {@code last}. */
  public synchronized RowOrder order(int[] columns, Kind last) {
    Entry entry = entry(columns);
    if (entry.order == null || entry.order.kinds[columns.length - 1] != last) {
      Kind[] kinds = new Kind[columns.length];
      Arrays.fill(kinds, Kind.NUMBER);
      kinds[kinds.length - 1] = last;
      entry.order = new RowOrder(relation, columns, kinds);
    }
    return entry.order;
  }

  public Spread spread(int[] columns) {
    Entry entry = entry(columns);
    if (entry.spread == null || relation.size > entry.spread.rows * 3L / 2) {
      entry.spread = new Spread(relation, columns);
    }
    return entry.spread;
  }

  void clear() {
    entries.clear();
  }

  private boolean isSettled() {
    return relation.size >= MIN_SPECIALIZED_ROWS
        && relation.isComplete()
        && relation.visible() == relation.size;
  }

  private Entry entry(int[] columns) {
    for (int i = 0; i < entries.size(); i++) {
      if (Arrays.equals(entries.get(i).columns, columns)) {
        return entries.get(i);
      }
    }
    entries.add(new Entry(columns));
    return entries.get(entries.size() - 1);
  }
}
