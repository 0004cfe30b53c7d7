package dev.decorum.datalog.exec;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.store.Keys;
import java.util.Arrays;

/** Adds a column to each batch: a constant, a function's results, or new records. */
final class Computation implements Step {
  private final Literal literal;
  private final Context context;
  private final Step next;
  private final int[] argumentVariables;
  private final Keys arguments;
  private final int constant;

  Computation(Operation operation, Context context, Step next) {
    this.literal = operation.literal;
    this.context = context;
    this.next = next;
    argumentVariables = operation.boundVariables();
    arguments = new Keys(argumentVariables.length);
    constant = literal.op == Op.CONSTANT ? context.database.valueOf(literal) : 0;
  }

  @Override
  public void begin() {
    next.begin();
  }

  @Override
  public boolean push(Batch batch) {
    int[] results = batch.write(literal.variables[0]);
    arguments.select(batch.columns, argumentVariables);
    switch (literal.op) {
      case CONSTANT -> Arrays.fill(results, 0, batch.size, constant);
      case ROUND -> Arrays.fill(results, 0, batch.size, context.database.round);
      case RECORD -> pack(results, batch.size);
      case AUTOINC, CAT, SUBSTR -> create(results, batch.size);
      default -> apply(results, batch.size);
    }
    return next.push(batch);
  }

  private void pack(int[] results, int count) {
    context.database.records.ofWidth(argumentVariables.length).internAll(arguments, count);
    for (int i = 0; i < count; i++) {
      results[i] = arguments.found[i] + 1;
    }
  }

  private void create(int[] results, int count) {
    int[][] columns = arguments.columns;
    for (int i = 0; i < count; i++) {
      results[i] =
          switch (literal.op) {
            case CAT -> Functions.concatenate(columns, i, context.database.symbols);
            case SUBSTR ->
                Functions.substring(columns[0][i], columns[1][i], columns[2][i], context);
            default -> context.database.counter++;
          };
    }
  }

  private void apply(int[] results, int count) {
    int[] first = arguments.columns[0];
    int[] second = arguments.columns[argumentVariables.length - 1];
    if (literal.kind != Kind.FLOAT && (literal.op == Op.ADD || literal.op == Op.SUBTRACT)) {
      int sign = literal.op == Op.ADD ? 1 : -1;
      for (int i = 0; i < count; i++) {
        results[i] = first[i] + sign * second[i];
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      results[i] = Functions.apply(literal, first[i], second[i], context);
    }
  }
}
