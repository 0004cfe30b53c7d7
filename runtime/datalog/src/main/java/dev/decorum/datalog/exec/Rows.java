package dev.decorum.datalog.exec;

import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Tuples;
import dev.decorum.datalog.io.Values;
import dev.decorum.datalog.ir.Schema;
import java.util.Objects;

/** Rows of a relation, as the API shows them. */
final class Rows implements Tuples {
  private final Schema schema;
  private final int[] cells;
  private final int size;
  private final Values values;

  Rows(Schema schema, int[] cells, int size, Values values) {
    this.schema = schema;
    this.cells = cells;
    this.size = size;
    this.values = values;
  }

  @Override
  public Declaration declaration() {
    return schema.declaration;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int row, int column) {
    int arity = schema.arity();
    return cells[Objects.checkIndex(row, size) * arity + Objects.checkIndex(column, arity)];
  }

  @Override
  public String text(int row, int column) {
    return values.text(schema.types[column], get(row, column));
  }
}
