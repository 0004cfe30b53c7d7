package dev.decorum.souffle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Kind;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Soufflé's {@code rfc4180} files. No CSV library reads them, since Soufflé writes a backslash
 * before each doubled quote in a symbol.
 */
final class QuotedCsv {
  private final String text;
  private int next;

  private QuotedCsv(String text) {
    this.text = text;
  }

  static void write(Path file, StoredTuples tuples) throws IOException {
    List<Attribute> columns = tuples.declaration().attributes();
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < tuples.size(); row++) {
        for (int column = 0; column < columns.size(); column++) {
          String value = tuples.text(row, column);
          out.write(column == 0 ? "" : ",");
          out.write(
              columns.get(column).kind() == Kind.SYMBOL
                  ? '"' + value.replace("\"", "\"\"") + '"'
                  : value);
        }
        out.write(columns.isEmpty() ? "()\n" : "\n");
      }
    }
  }

  /** Returns the cells of a relation with at least one column. Records are interned as text. */
  static int[] read(Path file, List<Attribute> columns, ToIntFunction<String> intern)
      throws IOException {
    QuotedCsv csv = new QuotedCsv(new String(Files.readAllBytes(file), UTF_8));
    IntStream.Builder cells = IntStream.builder();
    while (csv.next < csv.text.length()) {
      for (Attribute column : columns) {
        String field = csv.field(column.kind());
        cells.add(
            switch (column.kind()) {
              case NUMBER -> Integer.parseInt(field);
              case UNSIGNED -> Integer.parseUnsignedInt(field);
              case FLOAT -> Float.floatToIntBits(parseFloat(field));
              case SYMBOL, RECORD, ADT -> intern.applyAsInt(field);
            });
      }
    }
    return cells.build().toArray();
  }

  private static float parseFloat(String field) {
    return Float.parseFloat(field.replace("inf", "Infinity").replace("nan", "NaN"));
  }

  /** Reads one field, and the comma or line feed after it. */
  private String field(Kind kind) throws IOException {
    if (text.startsWith("\"", next)) {
      return quotedField(kind);
    }
    for (int end = next; end < text.length(); end++) {
      if (text.charAt(end) == ',' || text.charAt(end) == '\n') {
        String field = text.substring(next, end);
        next = end + 1;
        return field;
      }
    }
    throw truncated();
  }

  private String quotedField(Kind kind) throws IOException {
    StringBuilder field = new StringBuilder();
    for (int from = next + 1; ; from = next) {
      int quote = text.indexOf('"', from);
      if (quote < 0) {
        throw truncated();
      }
      next = quote + 2;
      if (!text.startsWith("\"", quote + 1)) {
        return field.append(text, from, quote).toString();
      }
      boolean escaped = kind == Kind.SYMBOL && text.charAt(quote - 1) == '\\';
      field.append(text, from, escaped ? quote - 1 : quote).append('"');
    }
  }

  private static IOException truncated() {
    return new IOException("its output ends in the middle of a tuple");
  }
}
