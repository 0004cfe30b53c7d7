package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Relation;
import java.util.BitSet;

/** Tries every row of the window. */
final class Scan extends Join {
  Scan(Operation operation, Relation relation, int variableCount, Step next) {
    super(operation, relation, variableCount, next);
  }

  /** Narrows a shared run to one thread's part of the window. */
  void restrict(int firstRow, int endRow) {
    if (relation.isComplete()) {
      prepare();
    }
    from = firstRow;
    to = endRow;
  }

  @Override
  void fetchTables() {}

  @Override
  int match(Batch input) {
    int count = 0;
    for (int i = 0; i < input.size; i++) {
      for (int row = from; row < to; ) {
        if (count == parents.length) {
          count = makeRoom(input);
          if (count < 0) {
            return count;
          }
        }
        int end = row + Math.min(to - row, parents.length - count);
        count = take(i, row, end, count);
        row = end;
      }
    }
    return count;
  }

  private int take(int parent, int firstRow, int endRow, int waiting) {
    int[] rows = matches;
    int end = waiting + endRow - firstRow;
    for (int at = waiting; at < end; at++) {
      rows[at] = firstRow + at - waiting;
      parents[at] = parent;
    }
    for (int k = 0; k < keyColumns.length; k++) {
      end = keep(keyColumns[k], keys.columns[k][parent], waiting, end);
    }
    BitSet skipped = dead;
    if (skipped == null) {
      return end;
    }
    int count = waiting;
    for (int at = waiting; at < end; at++) {
      rows[count] = rows[at];
      count += skipped.get(rows[at]) ? 0 : 1;
    }
    return count;
  }

  private int keep(int column, int value, int start, int end) {
    int[] rows = matches;
    int count = start;
    for (int at = start; at < end; at++) {
      rows[count] = rows[at];
      count += cells[rows[at] * relation.arity + column] == value ? 1 : 0;
    }
    return count;
  }
}
