package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives literals their types and values. */
final class Literals {
  private static final long COMPILER_VERSION = 2100;
  private static final Pattern INTEGER =
      Pattern.compile("(?:0[xX]([0-9a-fA-F]+)|0[bB]([01]+)|([0-9]+))([uUL]*)");
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(x\\p{XDigit}{2}|u\\p{XDigit}{4}|U\\p{XDigit}{8}|[0-7]{1,3}|&\\w+;|.)",
          Pattern.DOTALL);

  private Literals() {}

  static Value evaluate(String text) {
    char first = text.charAt(0);
    if (first == '\'') {
      return character(text.substring(1, text.length() - 1));
    }
    if (first == '.' || Character.isDigit(first)) {
      return number(text.replace("_", ""));
    }
    return switch (text) {
      case "true", "false" -> Value.of(Truth.of(text.equals("true")));
      case "null" -> new Value(Type.of(Kind.NULL));
      case "__LINE__" -> narrowed(Type.INT);
      case "__VERSION__" -> Value.constant(Type.of(Kind.LONG), COMPILER_VERSION);
      default -> first == '_' ? adaptable(null) : string(text);
    };
  }

  /** Returns a string that the compiler knows, and the resolver does not. */
  static Value unknownText() {
    return adaptable(null);
  }

  private static Value number(String text) {
    Matcher integer = INTEGER.matcher(text);
    if (!integer.matches()) {
      boolean imaginary = text.endsWith("i");
      char suffix = text.charAt(text.length() - (imaginary ? 2 : 1));
      String kind = suffix == 'L' ? "REAL" : suffix == 'f' || suffix == 'F' ? "FLOAT" : "DOUBLE";
      return new Value(Type.of(Kind.valueOf(imaginary ? "I" + kind : kind)));
    }
    int group = integer.group(1) != null ? 1 : integer.group(2) != null ? 2 : 3;
    long value;
    try {
      value = Long.parseUnsignedLong(integer.group(group), group == 1 ? 16 : group == 2 ? 2 : 10);
    } catch (NumberFormatException tooLarge) {
      throw Unresolved.mismatch("a number is too large");
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(value);
    boolean unsigned = integer.group(4).toLowerCase(Locale.ROOT).contains("u");
    Kind kind;
    if (integer.group(4).contains("L") || bits > 32 || (bits == 32 && group == 3 && !unsigned)) {
      kind = unsigned || bits == 64 ? Kind.ULONG : Kind.LONG;
    } else {
      kind = unsigned || bits == 32 ? Kind.UINT : Kind.INT;
    }
    return Value.constant(Type.of(kind), value);
  }

  private static Value character(String spelled) {
    String text = unescape(spelled);
    if (text == null || text.isEmpty()) {
      return narrowed(Type.of(Kind.DCHAR));
    }
    int code = text.codePointAt(0);
    Kind kind =
        code < 0x80 || spelled.matches("\\\\[x0-7].*")
            ? Kind.CHAR
            : code < 0x10000 ? Kind.WCHAR : Kind.DCHAR;
    kind = spelled.startsWith("\\u") ? Kind.WCHAR : spelled.startsWith("\\U") ? Kind.DCHAR : kind;
    return Value.constant(Type.of(kind), (long) code);
  }

  private static Value string(String spelled) {
    char suffix = spelled.charAt(spelled.length() - 1);
    boolean suffixed = Character.isLetter(suffix);
    String quoted = spelled.substring(0, spelled.length() - (suffixed ? 2 : 1));
    String text =
        switch (quoted.charAt(0)) {
          case '"' -> unescape(quoted.substring(1));
          case '`' -> quoted.substring(1);
          case 'x' -> null; // Bytes, which need not be text.
          default ->
              quoted.startsWith("q\"") ? undelimited(quoted.substring(2)) : quoted.substring(2);
        };
    if (!suffixed) {
      return adaptable(text);
    }
    Kind unit = suffix == 'w' ? Kind.WCHAR : suffix == 'd' ? Kind.DCHAR : Kind.CHAR;
    return Value.constant(Type.of(unit).qualified(Type.IMMUTABLE).slice(), text);
  }

  private static String undelimited(String text) {
    return text.contains("\n") && Character.isJavaIdentifierStart(text.charAt(0))
        ? text.substring(text.indexOf('\n') + 1, text.lastIndexOf('\n') + 1)
        : text.substring(1, text.length() - 1);
  }

  /** Returns null for a text with a named entity, whose value is not worth a table. */
  private static @Nullable String unescape(String spelled) {
    StringBuilder text = new StringBuilder();
    Matcher escape = ESCAPE.matcher(spelled);
    int copied = 0;
    while (escape.find()) {
      String body = escape.group(1);
      char kind = body.charAt(0);
      int simple = "abfnrtv".indexOf(kind);
      long code = simple >= 0 ? "\007\b\f\n\r\t\013".charAt(simple) : kind;
      if (kind >= '0' && kind <= '7') {
        code = Long.parseLong(body, 8);
      } else if (body.length() > 2) {
        code = kind == '&' ? Long.MAX_VALUE : Long.parseLong(body.substring(1), 16);
      }
      if (code > Character.MAX_CODE_POINT) {
        return null;
      }
      text.append(spelled, copied, escape.start()).appendCodePoint((int) code);
      copied = escape.end();
    }
    return text.append(spelled, copied, spelled.length()).toString();
  }

  private static Value adaptable(@Nullable String text) {
    Value value = Value.constant(Type.STRING, text);
    value.adaptable = true;
    return value;
  }

  private static Value narrowed(Type type) {
    Value value = new Value(type);
    value.narrowed = true;
    return value;
  }
}
