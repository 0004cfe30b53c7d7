package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Index;
import dev.decorum.datalog.store.Relation;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows an index to the rows with each binding's key. */
final class Lookup extends Join {
  private @Nullable Index index;

  Lookup(Operation operation, Relation relation, int variableCount, Step next) {
    super(operation, relation, variableCount, next);
  }

  @Override
  void fetchTables() {
    index = relation.index(keyColumns);
  }

  @Override
  int match(Batch input) {
    Index table = Objects.requireNonNull(index);
    table.find(keys, input.size, cells);
    int count = 0;
    for (int next = 0; ; ) {
      long stop = follow(table.older(), next, input.size, count);
      next = (int) (stop >>> 32);
      count = (int) stop;
      if (next == input.size) {
        return count;
      }
      count = makeRoom(input);
      if (count < 0) {
        return count;
      }
    }
  }

  /**
   * Walks chains until the buffers are full, and returns the binding that it stopped at above the
   * number of results. The hot loop calls nothing, so it compiles quickly and well.
   */
  private long follow(int[] older, int first, int end, int waiting) {
    int[] heads = keys.found;
    int[] bindings = parents;
    int[] rows = matches;
    BitSet skipped = dead;
    int oldest = from;
    int limit = to;
    int count = waiting;
    for (int i = first; i < end; i++) {
      for (int row = heads[i]; row >= oldest; row = older[row]) {
        if (count == rows.length) {
          heads[i] = row;
          return (long) i << 32 | count;
        }
        bindings[count] = i;
        rows[count] = row;
        count += row < limit && (skipped == null || !skipped.get(row)) ? 1 : 0;
      }
    }
    return (long) end << 32 | count;
  }
}
