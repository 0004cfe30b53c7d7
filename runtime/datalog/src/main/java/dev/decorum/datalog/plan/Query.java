package dev.decorum.datalog.plan;

import dev.decorum.datalog.ir.Literal;
import java.util.Arrays;
import java.util.List;

/** A conjunction to be planned: a version of a rule, an aggregate's body, or a step of a proof. */
public final class Query {
  final List<Literal> literals;
  final int variableCount;
  final int[] outputs;

  /** For each literal, the rows that it reads if it is an atom. */
  final Window[] windows;

  int[] given = {};

  /** Each solution counts, even if it gives the same outputs as another. */
  boolean exact;

  /** It runs many times, so an index is likely to repay its building. */
  boolean repeated;

  /** Bindings that repeat may be dropped on the way. */
  boolean thinned = true;

  public Query(List<Literal> literals, int variableCount, int[] outputs) {
    this.literals = literals;
    this.variableCount = variableCount;
    this.outputs = outputs;
    windows = new Window[literals.size()];
    Arrays.fill(windows, Window.ALL);
  }

  /** Sets the variables that have values before the query starts. */
  public Query given(int[] variables) {
    given = variables;
    return this;
  }

  public Query exact(boolean value) {
    exact = value;
    return this;
  }

  public Query thinned(boolean value) {
    thinned = value;
    return this;
  }

  public Query repeated(boolean value) {
    repeated = value;
    return this;
  }

  public Query window(int literal, Window window) {
    windows[literal] = window;
    return this;
  }

  public List<Literal> literals() {
    return literals;
  }

  public Window window(int literal) {
    return windows[literal];
  }

  public int[] outputs() {
    return outputs;
  }
}
