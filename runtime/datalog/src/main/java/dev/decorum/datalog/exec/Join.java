package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Window;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A step that extends bindings with the matching rows of a relation. */
abstract class Join extends Expansion {
  final Relation relation;
  final int[] keyColumns;
  final Keys keys;
  private final int[] keyVariables;
  private final Window window;
  private boolean ready;

  int[] cells = {};
  @Nullable BitSet dead;
  int from;
  int to;

  Join(Operation operation, Relation relation, int variableCount, Step next) {
    super(operation, variableCount, next);
    this.relation = relation;
    window = operation.window;
    keyColumns = operation.boundPositions;
    keyVariables = operation.boundVariables();
    keys = new Keys(keyColumns.length);
  }

  /** Fetches the tables for this run, which may build them. */
  abstract void fetchTables();

  /** Returns how many results wait in the buffers, or -1 to stop. */
  abstract int match(Batch input);

  @Override
  public final void begin() {
    super.begin();
    ready = false;
    if (!relation.isComplete()) {
      prepare();
    }
  }

  final void prepare() {
    fetchTables();
    cells = relation.cells();
    dead = relation.dead();
    from = window.from(relation);
    to = window.to(relation);
    ready = true;
  }

  @Override
  public final boolean push(Batch input) {
    if (!ready) {
      prepare();
    }
    keys.select(input.columns, keyVariables);
    int waiting = match(input);
    return waiting >= 0 && flush(input, waiting);
  }

  @Override
  final void read(int position, int[] column, int count) {
    int arity = relation.arity;
    int[] rows = matches;
    if (position == arity) {
      System.arraycopy(rows, 0, column, 0, count);
      return;
    }
    int[] values = cells;
    for (int i = 0; i < count; i++) {
      column[i] = values[rows[i] * arity + position];
    }
  }
}
