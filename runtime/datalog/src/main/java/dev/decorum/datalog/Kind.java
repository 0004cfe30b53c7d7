package dev.decorum.datalog;

/** What the 32 bits of a value mean. */
public enum Kind {
  NUMBER,
  UNSIGNED,
  /** The bits of a {@code float}. */
  FLOAT,
  /** The number of a symbol; see {@link Solution#symbol}. */
  SYMBOL,
  /** A reference to a record; see {@link Tuples#text}. */
  RECORD,
  /** A value of an algebraic data type; see {@link Tuples#text}. */
  ADT
}
