package dev.decorum.datalog.exec;

import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Interner;

/** Adds a column for each field of a record, and drops the bindings where that is nil. */
final class Unpacking extends Filter {
  private final int[] variables;
  private final Interner records;

  Unpacking(Operation operation, Database database, Step next) {
    super(operation.live(), next);
    variables = operation.literal.variables;
    records = database.records.ofWidth(variables.length - 1);
  }

  @Override
  int select(Batch batch, int[] kept) {
    int[] references = batch.columns[variables[0]];
    int count = 0;
    for (int i = 0; i < batch.size; i++) {
      kept[count] = i;
      count += references[i] > 0 && references[i] <= records.size() ? 1 : 0;
    }
    for (int field = 1; field < variables.length; field++) {
      int[] column = batch.write(variables[field]);
      for (int k = 0; k < count; k++) {
        column[kept[k]] = records.get(references[kept[k]] - 1, field - 1);
      }
    }
    return count;
  }
}
