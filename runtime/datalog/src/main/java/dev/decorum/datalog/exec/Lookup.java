package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Groups;
import dev.decorum.datalog.store.Index;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the rows with each binding's key: as a group, or else along the chain of an index. */
final class Lookup extends Join {
  private @Nullable Groups groups;
  private @Nullable Index index;

  /** For each binding, where its group ends. */
  private int[] ends = {};

  Lookup(Operation operation, Relation relation, int variableCount, Step next) {
    super(operation, relation, variableCount, next);
  }

  @Override
  void fetchTables() {
    groups = relation.tables.groups(keyColumns);
    index = groups == null ? relation.tables.index(keyColumns) : null;
  }

  @Override
  int match(Batch input) {
    find(input.size);
    int count = 0;
    for (int next = 0; ; ) {
      long stop =
          groups != null
              ? take(groups.rows(), next, input.size, count)
              : follow(Objects.requireNonNull(index).older(), next, input.size, count);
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

  private void find(int count) {
    if (groups == null) {
      Objects.requireNonNull(index).find(keys, count, cells);
      return;
    }
    if (ends.length < count) {
      ends = new int[Keys.room(count)];
    }
    groups.find(keys, count, ends);
  }

  /** Like {@link #follow}, for groups. Their rows are fetched in a second loop, all at once. */
  private long take(int @Nullable [] rowAt, int first, int end, int waiting) {
    long stop = listPositions(first, end, waiting);
    int[] rows = matches;
    if (rowAt != null) {
      for (int at = waiting; at < (int) stop; at++) {
        rows[at] = rowAt[rows[at]];
      }
    }
    return stop;
  }

  private long listPositions(int first, int end, int waiting) {
    int[] starts = keys.found;
    int[] bindings = parents;
    int[] positions = matches;
    int count = waiting;
    for (int i = first; i < end; i++) {
      int position = starts[i];
      int limit = ends[i];
      // Most groups are short. Writing four entries, needed or not, spares a branch that is hard
      // to predict.
      while (count + 4 <= positions.length) {
        bindings[count] = i;
        bindings[count + 1] = i;
        bindings[count + 2] = i;
        bindings[count + 3] = i;
        positions[count] = position;
        positions[count + 1] = position + 1;
        positions[count + 2] = position + 2;
        positions[count + 3] = position + 3;
        int excess = limit - position - 4;
        int taken = 4 + (excess & excess >> 31);
        count += taken;
        position += taken;
        if (excess <= 0) {
          break;
        }
      }
      while (position < limit) {
        if (count == positions.length) {
          starts[i] = position;
          return (long) i << 32 | count;
        }
        bindings[count] = i;
        positions[count++] = position++;
      }
    }
    return (long) end << 32 | count;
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
