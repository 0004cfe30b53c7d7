package dev.decorum.facts;

import com.carrotsearch.hppc.IntArrayList;

/** The tuples of one relation, row after row in one array. Rows may repeat. */
public final class Table {
  private final int arity;
  private final IntArrayList cells = new IntArrayList();
  private int rows;

  Table(int arity) {
    this.arity = arity;
  }

  public int arity() {
    return arity;
  }

  public int rows() {
    return rows;
  }

  public int get(int row, int column) {
    return cells.get(row * arity + column);
  }

  /** Returns the backing array, of which the first {@code rows() * arity()} cells are in use. */
  public int[] cells() {
    return cells.buffer;
  }

  /** Appends the first {@link #arity} values of {@code row}. */
  void add(int... row) {
    cells.add(row, 0, arity);
    rows++;
  }
}
