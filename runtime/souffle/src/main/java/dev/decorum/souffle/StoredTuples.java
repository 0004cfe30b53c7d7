package dev.decorum.souffle;

import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Tuples;
import java.util.List;

/** A relation on its way to or from Soufflé. */
final class StoredTuples implements Tuples {
  private final Declaration declaration;
  private final int[] cells;
  private final int rows;
  private final List<String> symbols;

  StoredTuples(Declaration declaration, int[] cells, int rows, List<String> symbols) {
    this.declaration = declaration;
    this.cells = cells;
    this.rows = rows;
    this.symbols = symbols;
  }

  @Override
  public Declaration declaration() {
    return declaration;
  }

  @Override
  public int size() {
    return rows;
  }

  @Override
  public int get(int row, int column) {
    return cells[row * declaration.arity() + column];
  }

  @Override
  public String text(int row, int column) {
    int value = get(row, column);
    return switch (declaration.attributes().get(column).kind()) {
      case NUMBER -> Integer.toString(value);
      case UNSIGNED -> Integer.toUnsignedString(value);
      case FLOAT -> Float.toString(Float.intBitsToFloat(value));
      case SYMBOL, RECORD, ADT -> symbols.get(value);
    };
  }
}
