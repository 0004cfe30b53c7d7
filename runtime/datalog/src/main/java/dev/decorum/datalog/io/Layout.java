package dev.decorum.datalog.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.syntax.Mistake;
import java.util.Arrays;

/** The options of a directive that shape a delimited file. */
final class Layout {
  static final int SKIPPED = -1;
  private static final int MAX_COLUMN = 9999;

  final boolean quoted;
  final boolean headers;
  final String delimiter;
  final byte[] delimiterBytes;

  /** For each column of the file, as far as any is read, its attribute or {@link #SKIPPED}. */
  final int[] attributes;

  Layout(Directive directive, int arity) {
    quoted = directive.flag("rfc4180");
    headers = directive.flag("headers");
    delimiter = directive.option("delimiter", quoted ? "," : "\t");
    delimiterBytes = delimiter.getBytes(UTF_8);
    if (delimiter.isEmpty() || delimiter.contains("\n") || (quoted && delimiter.contains("\""))) {
      throw new Mistake(
          directive.location(),
          "this delimiter cannot separate values",
          "use text without a line break, and with rfc4180 without a double quote");
    }
    String columns = directive.option("columns", "");
    String[] chosen = columns.split(":", -1);
    int[] map = new int[0];
    for (int attribute = 0; attribute < arity; attribute++) {
      int column = columns.isEmpty() ? attribute : parseColumn(chosen, attribute);
      if (column < 0
          || column > MAX_COLUMN + arity
          || (column < map.length && map[column] != SKIPPED)) {
        throw new Mistake(
            directive.location(),
            "columns=\"" + columns + "\" does not name " + arity + " different columns",
            "list one for each attribute, counting from 0, as in columns=\"2:0\"");
      }
      int known = map.length;
      map = Arrays.copyOf(map, Math.max(known, column + 1));
      Arrays.fill(map, known, map.length, SKIPPED);
      map[column] = attribute;
    }
    attributes = map;
  }

  private static int parseColumn(String[] chosen, int attribute) {
    try {
      return attribute < chosen.length ? Integer.parseInt(chosen[attribute].strip()) : -1;
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
