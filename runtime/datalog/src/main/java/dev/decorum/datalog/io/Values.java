package dev.decorum.datalog.io;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.store.Interner;
import dev.decorum.datalog.store.RecordTable;
import dev.decorum.datalog.store.SymbolTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Gives values their meaning, and prints them. */
public final class Values {
  /** How symbols and records are written. */
  enum Style {
    PLAIN,
    /** Symbols are string literals, as in a rule. */
    QUOTED,
    JSON_LISTS,
    JSON_OBJECTS
  }

  final List<ValueType> types;
  final SymbolTable symbols;
  final RecordTable records;

  public Values(List<ValueType> types, SymbolTable symbols, RecordTable records) {
    this.types = types;
    this.symbols = symbols;
    this.records = records;
  }

  Kind kind(int type) {
    return types.get(type).kind();
  }

  public String text(int type, int value) {
    return text(type, value, Style.PLAIN);
  }

  public String quoted(int type, int value) {
    return text(type, value, Style.QUOTED);
  }

  /** Text to be written, and then a value unless {@code type} is negative. */
  private record Piece(String text, int type, int value) {}

  /** Works from a stack of its own, since a list is as deep as it is long. */
  String text(int type, int value, Style style) {
    if (ValueType.PRIMITIVES.contains(kind(type))) {
      return primitive(kind(type), value, style);
    }
    StringBuilder text = new StringBuilder();
    Deque<Piece> pieces = new ArrayDeque<>(List.of(new Piece("", type, value)));
    while (!pieces.isEmpty()) {
      Piece piece = pieces.pop();
      text.append(piece.text());
      if (piece.type() >= 0) {
        text.append(open(piece.type(), piece.value(), style, pieces));
      }
    }
    return text.toString();
  }

  private String primitive(Kind kind, int value, Style style) {
    if (kind != Kind.SYMBOL) {
      return Numbers.toOutput(kind, value);
    }
    String text = symbols.text(value);
    if (style == Style.QUOTED) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    return style == Style.PLAIN ? text : JsonFacts.quote(text);
  }

  /** Returns the start of a value's text, and pushes the rest. */
  private String open(int typeIndex, int value, Style style, Deque<Piece> pieces) {
    ValueType type = types.get(typeIndex);
    boolean json = style == Style.JSON_LISTS || style == Style.JSON_OBJECTS;
    boolean branch = type.kind() == Kind.ADT;
    if (!branch && type.kind() != Kind.RECORD) {
      return primitive(type.kind(), value, style);
    }
    if (branch && json) {
      return JsonFacts.quote(text(typeIndex, value, Style.QUOTED));
    }
    Interner table = records.ofWidth(type.width());
    boolean stored = !branch || type.width() > 0;
    if (stored && (value <= RecordTable.NIL || value > table.size())) {
      return json ? "null" : "nil";
    }
    int number = !branch ? 0 : stored ? table.get(value - 1, 0) : value;
    if (number < 0 || number >= type.variants().size()) {
      return "nil";
    }
    ValueType.Variant variant = type.variants().get(number);
    List<ValueType.Field> fields = variant.fields();
    if (branch && fields.isEmpty()) {
      return "$" + variant.name();
    }
    boolean named = style == Style.JSON_OBJECTS;
    pieces.push(new Piece(branch ? ")" : named ? "}" : "]", -1, 0));
    for (int i = fields.size() - 1; i >= 0; i--) {
      String before =
          (i > 0 ? ", " : "") + (named ? JsonFacts.quote(fields.get(i).name()) + ": " : "");
      pieces.push(
          new Piece(before, fields.get(i).type(), table.get(value - 1, branch ? i + 1 : i)));
    }
    return branch ? "$" + variant.name() + "(" : named ? "{" : "[";
  }
}
