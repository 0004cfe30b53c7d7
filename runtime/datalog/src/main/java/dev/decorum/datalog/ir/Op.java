package dev.decorum.datalog.ir;

/** What a {@link Literal} does. */
public enum Op {
  ATOM(Shape.ATOM, "atom"),
  NEGATION(Shape.NEGATION, "negation"),
  CONSTANT(Shape.CONSTANT, "constant"),
  RECORD(Shape.RECORD, "record"),
  /** A value of an algebraic data type. Checking turns it into a record or a constant. */
  BRANCH(Shape.RECORD, "branch"),
  RANGE(Shape.GENERATOR, "range"),

  EQUAL(Shape.TEST, "="),
  NOT_EQUAL(Shape.TEST, "!="),
  LESS(Shape.TEST, "<"),
  LESS_EQUAL(Shape.TEST, "<="),
  GREATER(Shape.TEST, ">"),
  GREATER_EQUAL(Shape.TEST, ">="),
  MATCH(Shape.TEST, "match"),
  NOT_MATCH(Shape.TEST, "!match"),
  CONTAINS(Shape.TEST, "contains"),
  NOT_CONTAINS(Shape.TEST, "!contains"),
  FALSE(Shape.TEST, "false"),

  ADD(Shape.FUNCTION, "+"),
  SUBTRACT(Shape.FUNCTION, "-"),
  MULTIPLY(Shape.FUNCTION, "*"),
  DIVIDE(Shape.FUNCTION, "/"),
  MODULO(Shape.FUNCTION, "%"),
  POWER(Shape.FUNCTION, "^"),
  NEGATE(Shape.FUNCTION, "-"),
  BIT_AND(Shape.FUNCTION, "band"),
  BIT_OR(Shape.FUNCTION, "bor"),
  BIT_XOR(Shape.FUNCTION, "bxor"),
  BIT_NOT(Shape.FUNCTION, "bnot"),
  SHIFT_LEFT(Shape.FUNCTION, "bshl"),
  SHIFT_RIGHT(Shape.FUNCTION, "bshr"),
  SHIFT_RIGHT_UNSIGNED(Shape.FUNCTION, "bshru"),
  AND(Shape.FUNCTION, "land"),
  OR(Shape.FUNCTION, "lor"),
  XOR(Shape.FUNCTION, "lxor"),
  NOT(Shape.FUNCTION, "lnot"),
  LEAST(Shape.FUNCTION, "min"),
  GREATEST(Shape.FUNCTION, "max"),
  CAT(Shape.FUNCTION, "cat"),
  STRLEN(Shape.FUNCTION, "strlen"),
  SUBSTR(Shape.FUNCTION, "substr"),
  ORD(Shape.FUNCTION, "ord"),
  CAST(Shape.FUNCTION, "as"),
  TO_NUMBER(Shape.FUNCTION, "to_number"),
  TO_UNSIGNED(Shape.FUNCTION, "to_unsigned"),
  TO_FLOAT(Shape.FUNCTION, "to_float"),
  TO_STRING(Shape.FUNCTION, "to_string"),
  AUTOINC(Shape.FUNCTION, "autoinc"),
  ROUND(Shape.FUNCTION, "recursive_iteration_cnt"),

  COUNT(Shape.AGGREGATE, "count"),
  SUM(Shape.AGGREGATE, "sum"),
  MEAN(Shape.AGGREGATE, "mean"),
  MIN(Shape.AGGREGATE, "min"),
  MAX(Shape.AGGREGATE, "max"),
  /** Holds if the body has a solution. Only rewrites make this and {@link #NONE}. */
  SOME(Shape.AGGREGATE, "some"),
  NONE(Shape.AGGREGATE, "none");

  /** How a literal's variables relate. A literal with a result has it as its first variable. */
  public enum Shape {
    /** Binds a variable per column. One more variable, if present, gets the row's number. */
    ATOM,
    /** Needs every variable that is not {@link Literal#ANY}. */
    NEGATION,
    TEST,
    CONSTANT,
    FUNCTION,
    /** Like a function, with any number of results. */
    GENERATOR,
    /** Gives the record from the fields, or the fields from the record. */
    RECORD,
    /** Like a function of the variables that the body shares with the rule around it. */
    AGGREGATE
  }

  public final Shape shape;
  public final String spelling;

  Op(Shape shape, String spelling) {
    this.shape = shape;
    this.spelling = spelling;
  }

  /** Returns the first operator of this shape that is written so. */
  public static Op of(Shape shape, String spelling) {
    for (Op op : values()) {
      if (op.shape == shape && op.spelling.equals(spelling)) {
        return op;
      }
    }
    throw new IllegalArgumentException(spelling);
  }

  /** Returns the test that holds where this one fails. */
  public Op negated() {
    return switch (this) {
      case EQUAL -> NOT_EQUAL;
      case NOT_EQUAL -> EQUAL;
      case LESS -> GREATER_EQUAL;
      case LESS_EQUAL -> GREATER;
      case GREATER -> LESS_EQUAL;
      case GREATER_EQUAL -> LESS;
      case MATCH -> NOT_MATCH;
      case NOT_MATCH -> MATCH;
      case CONTAINS -> NOT_CONTAINS;
      case NOT_CONTAINS -> CONTAINS;
      default -> throw new IllegalStateException(name());
    };
  }

  public boolean isOrdering() {
    return this == LESS || this == LESS_EQUAL || this == GREATER || this == GREATER_EQUAL;
  }

  /** Whether a repeated solution of an aggregate's body would change the result. */
  public boolean countsSolutions() {
    return this == COUNT || this == SUM || this == MEAN;
  }
}
