package dev.decorum.datalog.exec;

import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Window;
import dev.decorum.datalog.store.Index;
import dev.decorum.datalog.store.KeySet;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Keeps the bindings that some row matches, or for a negation those that none does. */
final class Existence extends Filter {
  private final Relation relation;
  private final Window window;
  private final int[] keyColumns;
  private final int[] keyVariables;
  private final Keys keys;
  private final boolean negated;
  private boolean ready;

  private KeySet.@Nullable Snapshot set;
  private @Nullable Index index;
  private int[] cells = {};

  Existence(Operation operation, Relation relation, Step next) {
    super(operation.live(), next);
    this.relation = relation;
    window = operation.window;
    keyColumns = operation.boundPositions;
    keyVariables = operation.boundVariables();
    keys = new Keys(keyColumns.length);
    negated = operation.literal.op == Op.NEGATION;
  }

  @Override
  public void begin() {
    super.begin();
    ready = false;
    if (!relation.isComplete()) {
      prepare();
    }
  }

  private void prepare() {
    boolean keyed = keyColumns.length > 0 && window.size(relation) > 0;
    set = keyed ? relation.tables.keys(keyColumns) : null;
    index = keyed && set == null ? relation.tables.index(keyColumns) : null;
    cells = relation.cells();
    ready = true;
  }

  @Override
  int select(Batch batch, int[] kept) {
    if (!ready) {
      prepare();
    }
    keys.select(batch.columns, keyVariables);
    if (set != null) {
      set.find(keys, batch.size);
    } else if (index != null) {
      index.find(keys, batch.size, cells);
      skipUnseen(index.older(), batch.size);
    } else {
      BitSet dead = relation.dead();
      int first = dead == null ? window.from(relation) : dead.nextClearBit(window.from(relation));
      return (first < window.to(relation)) == negated ? 0 : batch.size;
    }
    int[] found = keys.found;
    int presentPasses = negated ? 0 : 1;
    int count = 0;
    for (int i = 0; i < batch.size; i++) {
      kept[count] = i;
      count += (found[i] >>> 31) ^ presentPasses;
    }
    return count;
  }

  /** Moves each chain's head on to its first row that is alive and in the window. */
  private void skipUnseen(int[] older, int count) {
    int from = window.from(relation);
    int to = window.to(relation);
    BitSet dead = relation.dead();
    int[] found = keys.found;
    for (int i = 0; i < count; i++) {
      int row = found[i];
      while (row >= to || (dead != null && row >= from && dead.get(row))) {
        row = older[row];
      }
      found[i] = row < from ? -1 : row;
    }
  }
}
