package dev.decorum.datalog.plan;

import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import java.util.List;

/** The steps that answer a {@link Query}. */
public final class Plan {
  public final List<Operation> operations;
  public final int variableCount;

  /** The estimated number of rows that the steps handle. */
  public final double cost;

  /** The estimated number of bindings that leave the last step. */
  public final double results;

  /** In an aggregate's body, the variable that tells which of its groups a binding is for. */
  int group = Literal.ANY;

  Plan(List<Operation> operations, int variableCount, double cost, double results) {
    this.operations = operations;
    this.variableCount = variableCount;
    this.cost = cost;
    this.results = results;
  }

  public int group() {
    return group;
  }

  public boolean thins() {
    for (Operation operation : operations) {
      if (operation.method == Operation.Method.THIN) {
        return true;
      }
    }
    return false;
  }

  /** Returns the position of the scan whose rows threads can share out, or -1. */
  public int driver() {
    if (createsValues()) {
      return -1;
    }
    for (int i = 0; i < operations.size(); i++) {
      if (multiplies(operations.get(i))) {
        return operations.get(i).method == Operation.Method.SCAN ? i : -1;
      }
    }
    return -1;
  }

  /** New symbols, records and counts are numbered in order, so one thread makes them. */
  private boolean createsValues() {
    for (Operation operation : operations) {
      if ((operation.method == Operation.Method.COMPUTE && operation.literal.createsValues())
          || (operation.body != null && operation.body.createsValues())) {
        return true;
      }
    }
    return false;
  }

  static boolean multiplies(Operation operation) {
    return switch (operation.method) {
      case SCAN, LOOKUP, INTERVAL -> true;
      case COMPUTE -> operation.literal.op == Op.RANGE;
      default -> false;
    };
  }
}
