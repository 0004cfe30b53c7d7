package dev.decorum.datalog.exec;

import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Plan;
import dev.decorum.datalog.store.Relation;

/** The steps of a plan, for one thread. */
final class Pipeline {
  private final Step[] steps;
  private final Batch start;

  Pipeline(Plan plan, Context context, Step last) {
    steps = chain(plan, context, last);
    start = new Batch(plan.variableCount);
  }

  /** Returns a step for each of the plan's operations, and then {@code last}. */
  static Step[] chain(Plan plan, Context context, Step last) {
    Step[] steps = new Step[plan.operations.size() + 1];
    steps[steps.length - 1] = last;
    for (int i = steps.length - 2; i >= 0; i--) {
      steps[i] = step(plan.operations.get(i), plan.variableCount, context, steps[i + 1]);
    }
    return steps;
  }

  private static Step step(Operation operation, int width, Context context, Step next) {
    Relation[] relations = context.relations;
    int operand = operation.literal.operand;
    return switch (operation.method) {
      case SCAN -> new Scan(operation, relations[operand], width, next);
      case LOOKUP -> new Lookup(operation, relations[operand], width, next);
      case INTERVAL -> new IntervalLookup(operation, relations[operand], width, next);
      case EXISTS -> new Existence(operation, relations[operand], next);
      case TEST -> new Test(operation, context, next);
      case UNPACK -> new Unpacking(operation, context.database, next);
      case THIN -> new Thinning(operation.live(), next);
      case COMPUTE -> {
        if (operation.literal.op == Op.RANGE) {
          yield new Range(operation, width, next);
        }
        yield operation.body() != null
            ? new Aggregation(operation, context, next)
            : new Computation(operation, context, next);
      }
    };
  }

  Scan scanAt(int position) {
    return (Scan) steps[position];
  }

  /** Gives a variable its value for the next {@link #run}. */
  void give(int variable, int value) {
    start.size = 1;
    start.write(variable)[0] = value;
  }

  void begin() {
    steps[0].begin();
  }

  void run() {
    start.size = 1;
    steps[0].push(start);
  }
}
