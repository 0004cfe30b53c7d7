package dev.decorum.datalog.exec;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.plan.Operation;

/**
 * Gives the values of {@code range(from, to)} or {@code range(from, to, step)}, without {@code to}.
 */
final class Range extends Expansion {
  private final Literal literal;

  Range(Operation operation, int variableCount, Step next) {
    super(operation, variableCount, next);
    literal = operation.literal;
  }

  /** Whether the first variable of binding {@code i} is among the values of a range of integers. */
  static boolean contains(Literal range, Batch batch, int i) {
    double value = argument(range, batch, 0, i);
    double from = argument(range, batch, 1, i);
    double to = argument(range, batch, 2, i);
    double step = step(range, batch, i);
    if (step == 0) {
      return value == from && from != to;
    }
    boolean between = step > 0 ? from <= value && value < to : to < value && value <= from;
    return between && (value - from) % step == 0;
  }

  /** A double holds every value of every kind exactly. */
  private static double argument(Literal range, Batch batch, int position, int i) {
    int bits = batch.columns[range.variables[position]][i];
    if (range.kind == Kind.FLOAT) {
      return Float.intBitsToFloat(bits);
    }
    return range.kind == Kind.UNSIGNED ? (double) Integer.toUnsignedLong(bits) : bits;
  }

  private static double step(Literal range, Batch batch, int i) {
    if (range.variables.length > 3) {
      return argument(range, batch, 3, i);
    }
    return argument(range, batch, 1, i) <= argument(range, batch, 2, i) ? 1 : -1;
  }

  @Override
  public boolean push(Batch input) {
    boolean floats = literal.kind == Kind.FLOAT;
    int count = 0;
    for (int i = 0; i < input.size; i++) {
      double value = argument(literal, input, 1, i);
      double to = argument(literal, input, 2, i);
      double step = step(literal, input, i);
      while (step > 0 ? value < to : step < 0 ? value > to : value != to) {
        if (count == parents.length) {
          count = makeRoom(input);
          if (count < 0) {
            return false;
          }
        }
        parents[count] = i;
        matches[count++] = floats ? Float.floatToRawIntBits((float) value) : (int) (long) value;
        double following = floats ? (double) ((float) value + (float) step) : value + step;
        if (following == value || Double.isNaN(following)) {
          break;
        }
        value = following;
      }
    }
    return flush(input, count);
  }

  @Override
  void read(int position, int[] column, int count) {
    System.arraycopy(matches, 0, column, 0, count);
  }
}
