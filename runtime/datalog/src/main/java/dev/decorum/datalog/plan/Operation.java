package dev.decorum.datalog.plan;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Plan}. The variables that it binds are all new, and all different. */
public final class Operation {
  /** How the literal is evaluated. */
  public enum Method {
    /** Reads all the rows of the window. */
    SCAN,
    /** Finds rows by the bound columns. */
    LOOKUP,
    /** Finds rows by the bound columns and by limits on one more. */
    INTERVAL,
    /** Asks only whether there is such a row, or for a negation that there is none. */
    EXISTS,
    TEST,
    /** Gives the first variable from the others. */
    COMPUTE,
    /** Gives a record's fields. */
    UNPACK,
    /** Drops bindings that were just seen. It has no literal of its own. */
    THIN
  }

  /** A variable that a column must not pass, or must not even reach if {@code strict}. */
  public record Limit(int variable, boolean strict) {}

  /** The limits on the column of an {@link Method#INTERVAL}. */
  public record Interval(int column, Kind kind, @Nullable Limit lower, @Nullable Limit upper) {}

  public final Method method;
  public final Literal literal;

  /** The positions among the literal's variables that have values before this step. */
  public final int[] boundPositions;

  public final Window window;
  @Nullable Interval interval;
  @Nullable Plan body;
  int[] live = {};

  /** For an interval under min (-1) or max (1), that only its first or last row matters. */
  int extreme;

  Operation(Method method, Literal literal, int[] boundPositions, Window window) {
    this.method = method;
    this.literal = literal;
    this.boundPositions = boundPositions;
    this.window = window;
  }

  public @Nullable Interval interval() {
    return interval;
  }

  /** Returns the plan of an aggregate's body. */
  public @Nullable Plan body() {
    return body;
  }

  /** Returns the variables that later steps need. */
  public int[] live() {
    return live;
  }

  public int extreme() {
    return extreme;
  }

  public int[] boundVariables() {
    return Literal.renamed(boundPositions, literal.variables);
  }
}
