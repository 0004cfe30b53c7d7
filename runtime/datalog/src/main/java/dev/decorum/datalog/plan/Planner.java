package dev.decorum.datalog.plan;

import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation.Method;
import dev.decorum.datalog.store.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the cheapest of a query's {@link JoinOrder}s, and makes it ready to run. */
public final class Planner {
  /** Below this cost, looking for a better order takes longer than running this one. */
  private static final double NEGLIGIBLE_COST = 512;

  private static final int MAX_STARTS = 16;

  /**
   * Only a delta's order is sure to cost in proportion to it, so another must be clearly better.
   */
  private static final double DELTA_ADVANTAGE = 2;

  private final Query query;
  private final Relation[] relations;
  private final List<Operation> operations = new ArrayList<>();

  /** For each variable that stands for a constant, its literal until that is placed. */
  private final @Nullable Literal[] constants;

  private int variableCount;

  private Planner(Query query, Relation[] relations) {
    this.query = query;
    this.relations = relations;
    constants = new Literal[query.variableCount];
    variableCount = query.variableCount;
  }

  /** Plans from the sizes that {@code relations} have now. */
  public static Plan plan(Query query, Relation[] relations) {
    return new Planner(query, relations).plan();
  }

  private Plan plan() {
    JoinOrder order = cheapestOrder();
    boolean[] defined = new boolean[query.variableCount];
    for (int variable : query.given) {
      defined[variable] = true;
    }
    for (Literal literal : query.literals) {
      if (literal.op == Op.CONSTANT) {
        int variable = literal.variables[0];
        if (defined[variable]) {
          add(new Operation(Method.COMPUTE, literal, new int[] {0}, Window.ALL));
        } else {
          constants[variable] = literal;
          defined[variable] = true;
        }
      }
    }
    for (Operation operation : order.operations) {
      add(operation);
    }
    for (int variable : query.outputs) {
      supply(variable);
    }
    Dataflow.markLive(operations, query.outputs, variableCount);
    List<Operation> steps = query.thinned && !query.exact ? thinned() : operations;
    return new Plan(steps, variableCount, order.cost, order.rows);
  }

  private JoinOrder cheapestOrder() {
    Literal[] literals = query.literals.toArray(new Literal[0]);
    Dataflow flow = new Dataflow(query, literals);
    int delta = Arrays.asList(query.windows).indexOf(Window.DELTA);
    JoinOrder best = new JoinOrder(query, literals, flow, relations, delta);
    double toBeat = delta < 0 ? best.cost : best.cost / DELTA_ADVANTAGE;
    if (query.given.length > 1
        || (delta >= 0
            && Window.DELTA.size(relations[literals[delta].operand]) < NEGLIGIBLE_COST)) {
      return best;
    }
    int starts = 0;
    for (int i = 0; i < literals.length && toBeat > NEGLIGIBLE_COST && starts < MAX_STARTS; i++) {
      if (literals[i].op == Op.ATOM && i != delta) {
        starts++;
        JoinOrder other = new JoinOrder(query, literals, flow, relations, i);
        if (other.cost < toBeat) {
          best = other;
          toBeat = other.cost;
        }
      }
    }
    return best;
  }

  /** A constant is made just before its first use, so that no earlier step has to carry it. */
  private void supply(int variable) {
    Literal constant = variable < constants.length ? constants[variable] : null;
    if (constant != null) {
      constants[variable] = null;
      operations.add(new Operation(Method.COMPUTE, constant, new int[0], Window.ALL));
    }
  }

  private void add(Operation operation) {
    for (int variable : operation.boundVariables()) {
      supply(variable);
    }
    Operation.Interval interval = operation.interval;
    if (interval != null) {
      for (Operation.Limit limit : Arrays.asList(interval.lower(), interval.upper())) {
        if (limit != null) {
          supply(limit.variable());
        }
      }
    }
    switch (operation.method) {
      case COMPUTE -> addComputation(operation);
      case SCAN, LOOKUP, INTERVAL, UNPACK -> addBinder(operation);
      default -> operations.add(operation);
    }
  }

  private void addComputation(Operation operation) {
    Literal literal = operation.literal;
    int[] variables = literal.variables.clone();
    int[] bound = operation.boundPositions;
    boolean resultKnown = bound.length > 0 && bound[0] == 0;
    boolean solves = resultKnown && bound.length < variables.length;
    if (solves) {
      literal = solved(literal, bound[1] == 1 ? 2 : 1);
    } else if (resultKnown) {
      variables[0] = variableCount++;
      literal = literal.withVariables(variables);
    }
    int[] arguments =
        Arrays.copyOfRange(Relation.allColumns(variables.length), 1, variables.length);
    Operation computation = new Operation(Method.COMPUTE, literal, arguments, Window.ALL);
    if (literal.op.shape == Op.Shape.AGGREGATE) {
      computation.body = planBody(literal);
    }
    operations.add(computation);
    if (resultKnown && !solves) {
      addEquality(variables[0], operation.literal.variables[0]);
    }
  }

  /**
   * Turns {@code a = b + c} or {@code a = b - c} around, to give the variable at {@code unknown}.
   */
  private static Literal solved(Literal literal, int unknown) {
    int[] v = literal.variables;
    if (literal.op == Op.ADD) {
      return Literal.of(Op.SUBTRACT, literal.kind, 0, v[unknown], v[0], v[3 - unknown]);
    }
    return unknown == 1
        ? Literal.of(Op.ADD, literal.kind, 0, v[1], v[0], v[2])
        : Literal.of(Op.SUBTRACT, literal.kind, 0, v[2], v[1], v[0]);
  }

  /**
   * Where a literal would bind a variable that has a value, it binds a new one, which is tested.
   */
  private void addBinder(Operation operation) {
    int[] original = operation.literal.variables;
    int[] variables = original.clone();
    int[] keys = operation.method == Method.UNPACK ? new int[] {0} : operation.boundPositions;
    for (int i = 0; i < variables.length; i++) {
      boolean known = Arrays.binarySearch(operation.boundPositions, i) >= 0;
      for (int earlier = 0; earlier < i; earlier++) {
        known |= original[earlier] == original[i];
      }
      if (known && Arrays.binarySearch(keys, i) < 0) {
        variables[i] = variableCount++;
      }
    }
    Operation binder =
        new Operation(
            operation.method, operation.literal.withVariables(variables), keys, operation.window);
    binder.interval = operation.interval;
    operations.add(binder);
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] != original[i]) {
        addEquality(variables[i], original[i]);
      }
    }
  }

  private void addEquality(int left, int right) {
    operations.add(
        new Operation(Method.TEST, Literal.same(left, right), new int[] {0, 1}, Window.ALL));
  }

  private Plan planBody(Literal aggregate) {
    int group = variableCount;
    int[] given = aggregate.variables.clone();
    given[0] = group;
    int target = aggregate.locals[0];
    int[] outputs = Arrays.copyOf(aggregate.locals, aggregate.locals.length + 1);
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = i == aggregate.locals.length || outputs[i] == Literal.ANY ? group : outputs[i];
    }
    Query body =
        new Query(aggregate.body, group + 1, outputs)
            .given(given)
            .thinned(false)
            .exact(aggregate.op.countsSolutions() && aggregate.locals.length == 1)
            .repeated(given.length > 1);
    Plan plan = new Planner(body, relations).plan();
    plan.group = group;
    if ((aggregate.op == Op.MIN || aggregate.op == Op.MAX) && !plan.operations.isEmpty()) {
      Operation last = plan.operations.get(plan.operations.size() - 1);
      Operation.Interval interval = last.interval;
      if (interval != null
          && last.literal.variables[interval.column()] == target
          && interval.kind() == aggregate.kind) {
        last.extreme = aggregate.op == Op.MIN ? -1 : 1;
      }
    }
    return plan;
  }

  /** Once a variable is dropped, bindings may repeat. They are thinned before they multiply. */
  private List<Operation> thinned() {
    List<Operation> result = new ArrayList<>();
    int[] varying = {};
    int[] live = {};
    for (Operation operation : operations) {
      if (Plan.multiplies(operation)) {
        if (!containsAll(live, varying)) {
          Operation thin = new Operation(Method.THIN, Literal.atom(0), new int[0], Window.ALL);
          thin.live = live;
          result.add(thin);
          varying = live;
        }
        int[] variables = operation.literal.variables;
        int count = varying.length;
        varying =
            Arrays.copyOf(varying, count + variables.length - operation.boundPositions.length);
        for (int i = 0; i < variables.length; i++) {
          if (Arrays.binarySearch(operation.boundPositions, i) < 0) {
            varying[count++] = variables[i];
          }
        }
      }
      result.add(operation);
      live = operation.live;
    }
    return result;
  }

  private static boolean containsAll(int[] all, int[] some) {
    for (int variable : some) {
      boolean found = false;
      for (int other : all) {
        found |= other == variable;
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }
}
