package dev.decorum.datalog.plan;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation.Interval;
import dev.decorum.datalog.plan.Operation.Limit;
import dev.decorum.datalog.plan.Operation.Method;
import dev.decorum.datalog.store.Relation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One order of a query's literals, with its estimated cost. From a given first atom it goes on
 * greedily: every filter as soon as it can run, then the atom with the fewest rows per binding.
 * Constants count as bound, and are left out.
 */
final class JoinOrder {
  private static final double FILTER_SELECTIVITY = 0.6;
  private static final double INDEXING_COST = 2;
  private static final double REUSED_INDEXING_COST = 0.25;
  private static final double RANGE_LENGTH = 100;
  private static final int MIN_INTERVAL_ROWS = 32;

  private final Query query;
  private final Literal[] literals;
  private final Dataflow flow;
  private final Relation[] relations;
  private final boolean[] bound;
  private final boolean[] placed;
  private boolean started;

  final List<Operation> operations = new ArrayList<>();
  double cost;
  double rows = 1;

  /** {@code first} is the position of the atom to start from, or -1 for a greedy choice. */
  JoinOrder(Query query, Literal[] literals, Dataflow flow, Relation[] relations, int first) {
    this.query = query;
    this.literals = literals;
    this.flow = flow;
    this.relations = relations;
    bound = new boolean[query.variableCount];
    placed = new boolean[literals.length];
    for (int variable : query.given) {
      bound[variable] = true;
    }
    for (int i = 0; i < literals.length; i++) {
      if (literals[i].op == Op.CONSTANT) {
        bound[literals[i].variables[0]] = true;
        placed[i] = true;
      }
    }
    settle();
    if (first >= 0 && !placed[first]) {
      join(first);
    }
    do {
      settle();
    } while (joinCheapest() || computeRest());
  }

  private void settle() {
    boolean progress = true;
    while (progress) {
      progress = false;
      for (int i = 0; i < literals.length; i++) {
        progress |= !placed[i] && placeIfCheap(i);
      }
      for (int i = 0; i < literals.length && !progress; i++) {
        Literal literal = literals[i];
        progress =
            isComputable(i)
                && (!literal.hasResult() || flow.isDecisive(literal))
                && literal.op != Op.RANGE
                && !(literal.mayFail() && flow.isUnguarded(literal, placed));
        if (progress) {
          compute(i);
        }
      }
    }
  }

  private boolean isComputable(int i) {
    Literal literal = literals[i];
    return !placed[i]
        && !literal.readsRelation()
        && literal.op.shape != Op.Shape.TEST
        && literal.isBound(bound, 1);
  }

  private boolean placeIfCheap(int i) {
    Literal literal = literals[i];
    Method method = null;
    if (literal.op == Op.ATOM ? flow.isCheck(literal, bound) : literal.isBound(bound, 0)) {
      method = literal.readsRelation() ? Method.EXISTS : null;
      boolean integerRange = literal.op == Op.RANGE && literal.kind != Kind.FLOAT;
      method = literal.op.shape == Op.Shape.TEST || integerRange ? Method.TEST : method;
    }
    if (literal.op == Op.RECORD && bound[literal.variables[0]]) {
      method = Method.UNPACK;
    } else if (Dataflow.solvableFor(literal, bound) > 0) {
      method = Method.COMPUTE;
    }
    if (method != null) {
      Operation operation = place(i, method);
      if (method == Method.EXISTS
          && operation.boundPositions.length > 0
          && !relations[literal.operand].tables.findsKeys(operation.boundPositions)) {
        cost += indexingCost(literal, operation.boundPositions);
      }
      cost += rows;
      rows *= started && method != Method.COMPUTE ? FILTER_SELECTIVITY : 1;
    }
    return method != null;
  }

  private void compute(int i) {
    place(i, Method.COMPUTE);
    if (literals[i].op == Op.RANGE) {
      rows *= RANGE_LENGTH;
      started = true;
    }
    cost += rows;
  }

  /** Computes what no atom waits for, and leaves what can fail until nothing else is left. */
  private boolean computeRest() {
    int choice = -1;
    int lowest = Integer.MAX_VALUE;
    for (int i = 0; i < literals.length && lowest > 0; i++) {
      if (isComputable(i)) {
        Literal literal = literals[i];
        boolean filters = literal.op.shape == Op.Shape.AGGREGATE || literal.op == Op.RANGE;
        boolean decisive = !literal.hasResult() || flow.isDecisive(literal);
        int rank =
            literal.mayFail() ? (decisive ? 2 : 3) : literal.op == Op.AUTOINC ? 4 : filters ? 0 : 1;
        if (rank < lowest) {
          lowest = rank;
          choice = i;
        }
      }
    }
    if (choice >= 0) {
      compute(choice);
    }
    return choice >= 0;
  }

  private boolean joinCheapest() {
    int choice = -1;
    int candidates = 0;
    for (int i = 0; i < literals.length; i++) {
      if (isJoinable(i)) {
        choice = i;
        candidates++;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < literals.length && candidates > 1; i++) {
      double fanout = isJoinable(i) ? fanoutOf(i) : least;
      if (fanout < least) {
        least = fanout;
        choice = i;
      }
    }
    if (choice >= 0) {
      join(choice);
    }
    return choice >= 0;
  }

  private boolean isJoinable(int i) {
    Literal literal = literals[i];
    return literal.op == Op.ATOM
        ? !placed[i]
        : literal.op == Op.RANGE && isComputable(i) && flow.isDecisive(literal);
  }

  private double fanoutOf(int i) {
    if (literals[i].op == Op.RANGE) {
      return RANGE_LENGTH;
    }
    double fanout = keyFanout(i);
    return narrowed(fanout, interval(i, fanout, false));
  }

  private void join(int i) {
    Literal atom = literals[i];
    if (atom.op == Op.RANGE) {
      compute(i);
      return;
    }
    double fanout = keyFanout(i);
    Interval interval = interval(i, fanout, true);
    int[] keys = Dataflow.boundPositions(atom, bound);
    Relation relation = relations[atom.operand];
    boolean once = !query.repeated || query.windows[i] == Window.DELTA;
    if (interval != null) {
      place(i, Method.INTERVAL).interval = interval;
      cost += 4 * (rows + indexingCost(atom, keys));
    } else if (keys.length == 0
        || (!started && once && (query.repeated || !relation.tables.findsRows(keys)))) {
      place(i, Method.SCAN);
      cost += rows * query.windows[i].size(relation) / 2;
    } else {
      place(i, Method.LOOKUP);
      cost += rows + indexingCost(atom, keys);
    }
    rows *= narrowed(fanout, interval);
    cost += rows;
    started = true;
  }

  private Operation place(int i, Method method) {
    Literal literal = literals[i];
    Operation operation =
        new Operation(method, literal, Dataflow.boundPositions(literal, bound), query.windows[i]);
    operations.add(operation);
    placed[i] = true;
    for (int variable : literal.variables) {
      if (variable != Literal.ANY) {
        bound[variable] = true;
      }
    }
    return operation;
  }

  private double keyFanout(int i) {
    Relation relation = relations[literals[i].operand];
    int[] keys = Dataflow.boundPositions(literals[i], bound);
    double size = query.windows[i].size(relation);
    if (keys.length == 0 || relation.visible() <= 1) {
      return size;
    }
    return relation.tables.spread(keys).fanout() * size / relation.visible();
  }

  private double indexingCost(Literal atom, int[] keys) {
    Relation relation = relations[atom.operand];
    double perRow = query.repeated ? REUSED_INDEXING_COST : INDEXING_COST;
    return relation.tables.findsRows(keys) ? 0 : perRow * relation.visible();
  }

  private static double narrowed(double fanout, @Nullable Interval interval) {
    if (interval == null) {
      return fanout;
    }
    return interval.lower() != null && interval.upper() != null ? Math.sqrt(fanout) : fanout / 3;
  }

  /** Finds comparisons that limit a column of atom {@code i}, and if asked takes them over. */
  private @Nullable Interval interval(int i, double fanout, boolean take) {
    Literal atom = literals[i];
    Relation relation = relations[atom.operand];
    if (fanout < MIN_INTERVAL_ROWS || !relation.isComplete() || !(started || query.repeated)) {
      return null;
    }
    int best = -1;
    int bestLower = -1;
    int bestUpper = -1;
    for (int column = 0; column < relation.arity; column++) {
      int variable = atom.variables[column];
      int lower = bound[variable] ? -1 : comparison(variable, true);
      int upper = bound[variable] ? -1 : comparison(variable, false);
      if (lower >= 0 && upper >= 0 && literals[lower].kind != literals[upper].kind) {
        upper = -1;
      }
      if (best < 0 ? lower >= 0 || upper >= 0 : lower >= 0 && upper >= 0) {
        best = column;
        bestLower = lower;
        bestUpper = upper;
      }
    }
    if (best < 0) {
      return null;
    }
    int variable = atom.variables[best];
    Kind kind = literals[Math.max(bestLower, bestUpper)].kind;
    return new Interval(
        best, kind, limit(bestLower, variable, take), limit(bestUpper, variable, take));
  }

  /** Returns the position of a test that gives {@code variable} a lower or upper limit, or -1. */
  private int comparison(int variable, boolean lower) {
    for (int i = 0; i < literals.length; i++) {
      Literal test = literals[i];
      if (!placed[i]
          && test.op.isOrdering()
          && test.kind != Kind.FLOAT
          && test.kind != Kind.SYMBOL) {
        boolean ascending = test.op == Op.LESS || test.op == Op.LESS_EQUAL;
        int side = ascending == lower ? 1 : 0;
        if (test.variables[side] == variable && bound[test.variables[1 - side]]) {
          return i;
        }
      }
    }
    return -1;
  }

  private @Nullable Limit limit(int comparison, int variable, boolean take) {
    if (comparison < 0) {
      return null;
    }
    Literal test = literals[comparison];
    placed[comparison] |= take;
    int other = test.variables[test.variables[0] == variable ? 1 : 0];
    return new Limit(other, test.op == Op.LESS || test.op == Op.GREATER);
  }
}
