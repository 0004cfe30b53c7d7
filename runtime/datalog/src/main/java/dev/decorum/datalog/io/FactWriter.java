package dev.decorum.datalog.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.store.RowOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.StringJoiner;

/** Writes a relation's tuples in Soufflé's order: by value, and symbols by their numbers. */
final class FactWriter {
  private static final int MAX_DIGITS = 10;

  private final OutputStream out;
  private final Schema schema;
  private final Values values;
  private final Kind[] kinds;
  private final int[] cells;
  private final int[] order;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  FactWriter(OutputStream out, Schema schema, Relation relation, Values values) {
    this.out = out;
    this.schema = schema;
    this.values = values;
    kinds = new Kind[schema.arity()];
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] = values.kind(schema.types[i]);
    }
    cells = relation.cells();
    order = new RowOrder(relation, Relation.allColumns(kinds.length), kinds).rows();
  }

  String header(Layout layout) {
    StringJoiner names = new StringJoiner(layout.delimiter, "", "\n");
    for (Attribute attribute : schema.declaration.attributes()) {
      names.add(attribute.name());
    }
    return names.toString();
  }

  void writeDelimited(Layout layout) throws IOException {
    byte[] lineEnd = (kinds.length == 0 ? "()\n" : "\n").getBytes(UTF_8);
    for (int row : order) {
      for (int column = 0; column < kinds.length; column++) {
        if (column > 0) {
          write(layout.delimiterBytes);
        }
        writeValue(column, cells[row * kinds.length + column], layout.quoted);
      }
      write(lineEnd);
    }
  }

  private void writeValue(int column, int value, boolean quoted) throws IOException {
    Kind kind = kinds[column];
    if (kind == Kind.NUMBER && value >= 0) {
      writeDigits(value);
    } else if (kind == Kind.SYMBOL && !quoted) {
      write(values.symbols.bytes(value));
    } else if (!quoted || kind == Kind.NUMBER || kind == Kind.UNSIGNED || kind == Kind.FLOAT) {
      write(values.text(schema.types[column], value));
    } else if (kind == Kind.SYMBOL) {
      // Soufflé puts a backslash before a doubled quote, even in a plain symbol.
      write('"' + values.symbols.text(value).replace("\"", "\\\"\"") + '"');
    } else {
      write('"' + values.quoted(schema.types[column], value).replace("\"", "\"\"") + '"');
    }
  }

  void writeJson(boolean objects) throws IOException {
    Values.Style style = objects ? Values.Style.JSON_OBJECTS : Values.Style.JSON_LISTS;
    write("[");
    for (int i = 0; i < order.length; i++) {
      StringJoiner tuple = new StringJoiner(", ", objects ? "{" : "[", objects ? "}" : "]");
      for (int column = 0; column < kinds.length; column++) {
        String name = schema.declaration.attributes().get(column).name();
        String value =
            values.text(schema.types[column], cells[order[i] * kinds.length + column], style);
        tuple.add(objects ? JsonFacts.quote(name) + ": " + value : value);
      }
      write((i > 0 ? ",\n" : "") + tuple);
    }
    write("]\n");
  }

  void write(String text) throws IOException {
    write(text.getBytes(UTF_8));
  }

  private void write(byte[] bytes) throws IOException {
    if (bytes.length > buffer.length - used) {
      flush();
      out.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, used, bytes.length);
      used += bytes.length;
    }
  }

  private void writeDigits(int value) throws IOException {
    if (buffer.length - used < MAX_DIGITS) {
      flush();
    }
    for (int rest = value; rest >= 10; rest /= 10) {
      used++;
    }
    int at = used++;
    int rest = value;
    do {
      buffer[at--] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
  }

  void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }
}
