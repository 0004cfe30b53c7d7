package dev.decorum.datalog.exec;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import dev.decorum.datalog.plan.Plan;
import dev.decorum.datalog.store.Interner;
import dev.decorum.datalog.store.Keys;
import java.util.Arrays;
import java.util.Objects;

/**
 * Evaluates an aggregate once for each group, which is a tuple of its parameters. Its body reads
 * only complete relations, so results are remembered. The new groups of a batch run together.
 */
final class Aggregation extends Filter {
  private static final int MAX_REMEMBERED = 1 << 18;

  private final Literal literal;
  private final Context context;
  private final int[] parameters;
  private final int groupVariable;
  private final Keys keys;
  private final Batch newGroups;
  private final Accumulator accumulator;
  private final Step body;

  private Interner groups;
  private int[] values = {};
  private int[] solutions = {};
  private boolean oneGroup;

  Aggregation(Operation operation, Context context, Step next) {
    super(operation.live(), next);
    this.literal = operation.literal;
    this.context = context;
    Plan plan = Objects.requireNonNull(operation.body());
    parameters = operation.boundVariables();
    groupVariable = plan.group();
    keys = new Keys(parameters.length);
    groups = new Interner(parameters.length);
    newGroups = new Batch(plan.variableCount);
    accumulator = new Accumulator();
    body = Pipeline.chain(plan, context, accumulator)[0];
  }

  @Override
  public void begin() {
    super.begin();
    body.begin();
  }

  @Override
  int select(Batch batch, int[] kept) {
    if (groups.size() > MAX_REMEMBERED) {
      groups = new Interner(parameters.length);
    }
    int known = groups.size();
    keys.select(batch.columns, parameters);
    groups.internAll(keys, batch.size);
    if (groups.size() > known) {
      evaluate(known, groups.size());
    }
    Op op = literal.op;
    int count = 0;
    for (int i = 0; i < batch.size; i++) {
      int group = keys.found[i];
      if (op == Op.COUNT || op == Op.SUM || (solutions[group] == 0) == (op == Op.NONE)) {
        kept[count++] = i;
      }
    }
    if (literal.hasResult()) {
      int[] results = batch.write(literal.variables[0]);
      for (int i = 0; i < batch.size; i++) {
        results[i] = result(keys.found[i]);
      }
    }
    return count;
  }

  private int result(int group) {
    if (literal.op == Op.MEAN) {
      return Float.floatToRawIntBits(Float.intBitsToFloat(values[group]) / solutions[group]);
    }
    return literal.op == Op.COUNT ? solutions[group] : values[group];
  }

  private void evaluate(int from, int to) {
    if (values.length < to) {
      values = Arrays.copyOf(values, 2 * to);
      solutions = Arrays.copyOf(solutions, 2 * to);
    }
    Arrays.fill(values, from, to, 0);
    Arrays.fill(solutions, from, to, 0);
    newGroups.size = to - from;
    oneGroup = newGroups.size == 1;
    for (int p = 0; p <= parameters.length; p++) {
      int[] column = newGroups.write(p < parameters.length ? parameters[p] : groupVariable);
      for (int group = from; group < to; group++) {
        column[group - from] = p < parameters.length ? groups.get(group, p) : group;
      }
    }
    body.push(newGroups);
    accumulator.forget();
  }

  /** Ends the body's pipeline. */
  private final class Accumulator implements Step {
    /** The variables that tell solutions apart, where equal ones count once. */
    private final int[] counted = literal.locals.clone();

    private final Keys countedKeys = new Keys(counted.length);
    private Interner seen = new Interner(counted.length);

    Accumulator() {
      for (int i = 0; i < counted.length; i++) {
        counted[i] = i == 0 || counted[i] == Literal.ANY ? groupVariable : counted[i];
      }
    }

    void forget() {
      if (seen.size() > 0) {
        seen = new Interner(counted.length);
      }
    }

    @Override
    public void begin() {}

    @Override
    public boolean push(Batch batch) {
      int[] groupOf = batch.columns[groupVariable];
      int target = literal.locals[0];
      int[] targets = target == Literal.ANY ? null : batch.columns[target];
      int next = counted.length > 1 ? number(batch) : 0;
      for (int i = 0; i < batch.size; i++) {
        if (counted.length == 1 || countedKeys.found[i] == next) {
          next++;
          int group = groupOf[i];
          if (targets != null) {
            values[group] = solutions[group] == 0 ? targets[i] : combine(values[group], targets[i]);
          }
          solutions[group]++;
        }
      }
      return !oneGroup || literal.hasResult();
    }

    /** Numbers the batch's solutions, and returns the number that the first new one has. */
    private int number(Batch batch) {
      int known = seen.size();
      countedKeys.select(batch.columns, counted);
      seen.internAll(countedKeys, batch.size);
      return known;
    }

    private int combine(int sofar, int value) {
      if (literal.op == Op.MIN || literal.op == Op.MAX) {
        int order = Functions.compare(literal.kind, value, sofar, context.database.symbols);
        return (literal.op == Op.MIN ? order < 0 : order > 0) ? value : sofar;
      }
      return literal.kind == Kind.FLOAT
          ? Float.floatToRawIntBits(Float.intBitsToFloat(sofar) + Float.intBitsToFloat(value))
          : sofar + value;
    }
  }
}
