package dev.decorum.datalog.ir;

import dev.decorum.datalog.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * One condition of a flat clause. Every argument is a variable: {@code p(x + 1)} becomes {@code
 * p(t), t = x + u, u = 1}. Nothing changes a literal or its arrays.
 */
public final class Literal {
  /** In a negation, matches any value. In an aggregate, stands for no result or no target. */
  public static final int ANY = -1;

  private static final int[] NO_VARIABLES = {};

  public final Op op;

  /** See {@link Op.Shape}. */
  public final int[] variables;

  /** The relation of an atom or negation, the bits of a constant, or the type that a test sees. */
  public final int operand;

  /** The kind of a constant, of an aggregate's result, or else of the first argument. */
  public final Kind kind;

  /** The text of a symbol constant. */
  public final String text;

  public final List<Literal> body;

  /** An aggregate's target, then any variables by whose values alone its solutions are counted. */
  public final int[] locals;

  public Literal(
      Op op,
      int[] variables,
      int operand,
      Kind kind,
      String text,
      List<Literal> body,
      int[] locals) {
    this.op = op;
    this.variables = variables;
    this.operand = operand;
    this.kind = kind;
    this.text = text;
    this.body = body;
    this.locals = locals;
  }

  public static Literal of(Op op, Kind kind, int operand, int... variables) {
    return new Literal(op, variables, operand, kind, "", List.of(), NO_VARIABLES);
  }

  public static Literal atom(int relation, int... variables) {
    return of(Op.ATOM, Kind.NUMBER, relation, variables);
  }

  /** Returns a test that two variables have the same bits. */
  public static Literal same(int left, int right) {
    return of(Op.EQUAL, Kind.NUMBER, 0, left, right);
  }

  /** Returns a {@link Op#SOME} or {@link Op#NONE} over {@code body}. */
  public static Literal quantifier(Op op, int[] parameters, List<Literal> body) {
    int[] variables = new int[parameters.length + 1];
    variables[0] = ANY;
    System.arraycopy(parameters, 0, variables, 1, parameters.length);
    return new Literal(op, variables, 0, Kind.NUMBER, "", body, new int[] {ANY});
  }

  public Literal withVariables(int... others) {
    return new Literal(op, others, operand, kind, text, body, locals);
  }

  public Literal withBody(List<Literal> other) {
    return new Literal(op, variables, operand, kind, text, other, locals);
  }

  /** Replaces each variable {@code v} by {@code names[v]}, in the body too. */
  public Literal renamed(int[] names) {
    List<Literal> inner = body.isEmpty() ? body : renamed(body, names);
    return new Literal(
        op, renamed(variables, names), operand, kind, text, inner, renamed(locals, names));
  }

  public static List<Literal> renamed(List<Literal> literals, int[] names) {
    List<Literal> result = new ArrayList<>(literals.size());
    for (Literal literal : literals) {
      result.add(literal.renamed(names));
    }
    return result;
  }

  public static int[] renamed(int[] variables, int[] names) {
    int[] result = new int[variables.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = variables[i] == ANY ? ANY : names[variables[i]];
    }
    return result;
  }

  public boolean readsRelation() {
    return op == Op.ATOM || op == Op.NEGATION;
  }

  public boolean hasResult() {
    return !readsRelation() && op.shape != Op.Shape.TEST && variables[0] != ANY;
  }

  /** Whether every variable from position {@code from} on is bound. */
  public boolean isBound(boolean[] bound, int from) {
    for (int i = from; i < variables.length; i++) {
      if (variables[i] != ANY && !bound[variables[i]]) {
        return false;
      }
    }
    return true;
  }

  /** Whether this changes the tables of symbols or records, or the counter, when it computes. */
  public boolean createsValues() {
    return op == Op.CAT
        || op == Op.SUBSTR
        || op == Op.TO_STRING
        || op == Op.RECORD
        || op == Op.AUTOINC;
  }

  /** Whether some arguments end the run with an error. */
  public boolean mayFail() {
    return switch (op) {
      case DIVIDE, MODULO -> kind != Kind.FLOAT;
      case TO_NUMBER, TO_UNSIGNED, TO_FLOAT -> kind == Kind.SYMBOL;
      default -> false;
    };
  }
}
