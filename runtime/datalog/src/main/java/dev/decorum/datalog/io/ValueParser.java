package dev.decorum.datalog.io;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.store.RecordTable;
import java.util.List;

/** Reads a record or a value of an algebraic type: {@code [1, nil]}, {@code $Pair("a", 2)}. */
final class ValueParser {
  static final int MAX_DEPTH = 100_000;

  private final Values values;
  private final String text;
  private int at;
  private int depth;

  private ValueParser(Values values, String text) {
    this.values = values;
    this.text = text;
  }

  static int parse(Values values, int type, String text) {
    ValueParser parser = new ValueParser(values, text);
    int value = parser.value(type, ']');
    parser.skipSpace();
    if (parser.at < text.length()) {
      throw parser.expected("the end of the value");
    }
    return value;
  }

  /** {@code closer} ends the list of fields that the value stands in. */
  private int value(int typeIndex, char closer) {
    ValueType type = values.types.get(typeIndex);
    skipSpace();
    int start = at;
    if (type.kind() == Kind.RECORD) {
      if (text.startsWith("nil", at)) {
        at += "nil".length();
        return RecordTable.NIL;
      }
      return values.records.pack(fields(type.variants().get(0), new int[type.width()], 0, "[]"));
    } else if (type.kind() == Kind.ADT) {
      return branch(type);
    } else if (type.kind() == Kind.SYMBOL) {
      return values.symbols.intern(text.startsWith("\"", at) ? quoted() : until(closer));
    }
    try {
      return Numbers.parseWhole(type.kind(), until(closer));
    } catch (NumberFormatException e) {
      at = start;
      throw expected(Numbers.describe(type.kind()));
    }
  }

  private int branch(ValueType type) {
    take('$');
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_?.".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    for (int number = 0; number < type.variants().size(); number++) {
      ValueType.Variant variant = type.variants().get(number);
      if (variant.name().equals(text.substring(start, at))) {
        int[] cells = new int[Math.max(1, type.width())];
        cells[0] = number;
        if (!variant.fields().isEmpty() || text.startsWith("(", at)) {
          fields(variant, cells, 1, "()");
        }
        return type.width() == 0 ? number : values.records.pack(cells);
      }
    }
    at = start;
    throw expected("a branch of the type, such as " + type.variants().get(0).name());
  }

  private int[] fields(ValueType.Variant variant, int[] cells, int first, String brackets) {
    if (++depth > MAX_DEPTH) {
      throw new MalformedFact(
          at, "it is nested more than " + MAX_DEPTH + " deep", "store a long list as tuples");
    }
    take(brackets.charAt(0));
    List<ValueType.Field> fields = variant.fields();
    for (int i = 0; i < fields.size(); i++) {
      if (i > 0) {
        take(',');
      }
      cells[first + i] = value(fields.get(i).type(), brackets.charAt(1));
    }
    take(brackets.charAt(1));
    depth--;
    return cells;
  }

  private String until(char closer) {
    int start = at;
    while (at < text.length() && text.charAt(at) != ',' && text.charAt(at) != closer) {
      at++;
    }
    return text.substring(start, at);
  }

  private String quoted() {
    StringBuilder symbol = new StringBuilder();
    for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 1 : 0;
      symbol.append(text.charAt(at));
    }
    take('"');
    return symbol.toString();
  }

  private void take(char wanted) {
    skipSpace();
    if (at == text.length() || text.charAt(at) != wanted) {
      throw expected("'" + wanted + "'");
    }
    at++;
  }

  private void skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private MalformedFact expected(String what) {
    return new MalformedFact(
        at,
        "expected " + what,
        "write a record as [1, text] or nil, and a branch as $Name(1, text)");
  }
}
