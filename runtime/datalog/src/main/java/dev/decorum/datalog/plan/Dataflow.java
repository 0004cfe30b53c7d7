package dev.decorum.datalog.plan;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import java.util.Arrays;
import java.util.List;

/** What holds of a query's variables and literals in whatever order they run. */
final class Dataflow {
  private final Query query;
  private final Literal[] literals;
  private final int[] uses;

  /** Whether a variable's value can make some literal fail. */
  private final boolean[] decisive;

  Dataflow(Query query, Literal[] literals) {
    this.query = query;
    this.literals = literals;
    uses = new int[query.variableCount];
    decisive = new boolean[query.variableCount];
    boolean[] defined = new boolean[query.variableCount];
    for (int variable : query.given) {
      uses[variable]++;
      defined[variable] = true;
    }
    for (int variable : query.outputs) {
      uses[variable]++;
    }
    for (Literal literal : literals) {
      boolean hasResult = literal.hasResult();
      for (int variable : literal.variables) {
        if (variable != Literal.ANY) {
          uses[variable]++;
          decisive[variable] |= !hasResult;
        }
      }
      if (hasResult) {
        decisive[literal.variables[0]] |= defined[literal.variables[0]];
        defined[literal.variables[0]] = true;
      }
    }
    addSources(decisive);
  }

  /** Marks what the marked variables are computed from. */
  private void addSources(boolean[] marked) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int i = literals.length - 1; i >= 0; i--) {
        Literal literal = literals[i];
        if (literal.hasResult() && marked[literal.variables[0]] && !literal.isBound(marked, 1)) {
          for (int variable : literal.variables) {
            marked[variable] = true;
          }
          changed = true;
        }
      }
    }
  }

  /** A result that only the outputs need is best computed last, for the fewest bindings. */
  boolean isDecisive(Literal literal) {
    return decisive[literal.variables[0]];
  }

  /** Whether an atom binds nothing that matters, so that one matching row is as good as all. */
  boolean isCheck(Literal atom, boolean[] bound) {
    for (int variable : atom.variables) {
      if (!bound[variable] && (query.exact || uses[variable] > 1)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the position of the one unknown in a sum or difference of integers, or -1. */
  static int solvableFor(Literal literal, boolean[] bound) {
    int[] variables = literal.variables;
    if ((literal.op != Op.ADD && literal.op != Op.SUBTRACT)
        || literal.kind == Kind.FLOAT
        || !bound[variables[0]]
        || bound[variables[1]] == bound[variables[2]]) {
      return -1;
    }
    return bound[variables[1]] ? 2 : 1;
  }

  /**
   * Whether an unplaced literal may yet rule out the arguments of one that can fail. A division
   * waits for the atom that keeps its divisor from being zero.
   */
  boolean isUnguarded(Literal fallible, boolean[] placed) {
    boolean[] sources = new boolean[uses.length];
    sources[fallible.variables[fallible.variables.length - 1]] = true;
    addSources(sources);
    boolean[] derived = new boolean[uses.length];
    derived[fallible.variables[0]] = true;
    for (Literal literal : literals) {
      if (literal.hasResult() && mentions(literal, derived)) {
        derived[literal.variables[0]] = true;
      }
      if (literal.op == Op.CONSTANT) {
        sources[literal.variables[0]] = false;
      }
    }
    for (int i = 0; i < literals.length; i++) {
      Literal literal = literals[i];
      boolean guards = !literal.hasResult() || (isDecisive(literal) && !literal.mayFail());
      if (!placed[i] && guards && mentions(literal, sources) && !mentions(literal, derived)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(Literal literal, boolean[] marked) {
    for (int variable : literal.variables) {
      if (variable != Literal.ANY && marked[variable]) {
        return true;
      }
    }
    return false;
  }

  static int[] boundPositions(Literal literal, boolean[] bound) {
    int[] positions = new int[literal.variables.length];
    int count = 0;
    for (int i = 0; i < positions.length; i++) {
      if (literal.variables[i] != Literal.ANY && bound[literal.variables[i]]) {
        positions[count++] = i;
      }
    }
    return count == positions.length ? positions : Arrays.copyOf(positions, count);
  }

  /** Sets what each operation must pass on, so that the last one has {@code outputs}. */
  static void markLive(List<Operation> operations, int[] outputs, int variableCount) {
    boolean[] needed = new boolean[variableCount];
    int[] live = union(new int[0], outputs, needed);
    for (int i = operations.size() - 1; i >= 0; i--) {
      Operation operation = operations.get(i);
      operation.live = live;
      for (int variable : operation.literal.variables) {
        if (variable != Literal.ANY) {
          needed[variable] = false;
        }
      }
      live = union(live, operation.boundVariables(), needed);
      Operation.Interval interval = operation.interval;
      if (interval != null) {
        for (Operation.Limit limit : Arrays.asList(interval.lower(), interval.upper())) {
          live = limit == null ? live : union(live, new int[] {limit.variable()}, needed);
        }
      }
    }
  }

  /** Returns those of {@code old} that are still needed, and {@code added}, which become so. */
  private static int[] union(int[] old, int[] added, boolean[] needed) {
    int[] all = new int[old.length + added.length];
    int count = 0;
    for (int variable : old) {
      if (needed[variable]) {
        all[count++] = variable;
      }
    }
    for (int variable : added) {
      if (!needed[variable]) {
        needed[variable] = true;
        all[count++] = variable;
      }
    }
    return Arrays.copyOf(all, count);
  }
}
