package dev.decorum.datalog;

/** The distinct tuples of one relation, in no particular order. */
public interface Tuples {
  Declaration declaration();

  int size();

  /** Returns a value's 32 bits, which the column's {@link Kind} gives a meaning. */
  int get(int row, int column);

  /** Returns a symbol as it is, and any other value as Soufflé would print it. */
  String text(int row, int column);
}
