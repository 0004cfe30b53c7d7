package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Folds operators on constants. Each method returns null where it does not know the result. */
final class Constants {
  private static final int LONGEST_TEXT = 1 << 20;

  private Constants() {}

  static @Nullable Long arithmetic(
      String operator, Kind kind, @Nullable Object left, @Nullable Object right) {
    if (!kind.isIntegral() || !(left instanceof Long boxedA) || !(right instanceof Long boxedB)) {
      return null;
    }
    long a = kind.truncate(boxedA);
    long b = kind.truncate(boxedB);
    if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
      return null;
    }
    return kind.truncate(
        switch (operator) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          case "/" -> kind.isSigned() ? a / b : Long.divideUnsigned(a, b);
          case "%" -> kind.isSigned() ? a % b : Long.remainderUnsigned(a, b);
          case "&" -> a & b;
          case "|" -> a | b;
          case "^" -> a ^ b;
          case "<<" -> a << b;
          case ">>" -> kind.isSigned() ? a >> b : a >>> b;
          case ">>>" -> (kind.size() == Long.BYTES ? a : a & 0xFFFFFFFFL) >>> b;
          default -> power(a, b);
        });
  }

  static Truth compare(String operator, Value left, Value right) {
    int order;
    if (left.constant instanceof Long a && right.constant instanceof Long b) {
      boolean unsigned = left.type.is(Kind.ULONG) || right.type.is(Kind.ULONG);
      order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    } else if (left.constant instanceof String a && right.constant instanceof String b) {
      order = a.compareTo(b);
    } else {
      return Truth.UNKNOWN;
    }
    return Truth.of(
        switch (operator) {
          case "==", "is" -> order == 0;
          case "!=", "!is" -> order != 0;
          case "<" -> order < 0;
          case "<=" -> order <= 0;
          case ">" -> order > 0;
          default -> order >= 0;
        });
  }

  static @Nullable Object concatenate(Value left, Value right) {
    String a = textOf(left);
    String b = textOf(right);
    return a != null && b != null && a.length() + b.length() <= LONGEST_TEXT ? a + b : null;
  }

  static @Nullable Long length(@Nullable Object constant) {
    if (constant instanceof List<?> elements) {
      return (long) elements.size();
    }
    return constant instanceof String text && isAscii(text) ? (Long) (long) text.length() : null;
  }

  static @Nullable Object element(@Nullable Object array, @Nullable Object index) {
    Long length = length(array);
    if (length == null || !(index instanceof Long i) || i < 0 || i >= length) {
      return null;
    }
    return array instanceof List<?> elements
        ? ((Value) elements.get(i.intValue())).constant
        : (Object) (long) String.valueOf(array).charAt(i.intValue());
  }

  static @Nullable Object slice(
      @Nullable Object array, @Nullable Object from, @Nullable Object to) {
    Long length = length(array);
    if (length == null
        || !(from instanceof Long a)
        || !(to instanceof Long b)
        || a < 0
        || a > b
        || b > length) {
      return null;
    }
    return array instanceof List<?> elements
        ? elements.subList(a.intValue(), b.intValue())
        : String.valueOf(array).substring(a.intValue(), b.intValue());
  }

  private static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1, square *= square) {
      result *= (rest & 1) == 1 ? square : 1;
    }
    return result;
  }

  private static @Nullable String textOf(Value value) {
    if (value.constant instanceof Long code && value.type.kind().isCharacter()) {
      return Character.isValidCodePoint(code.intValue())
          ? Character.toString(code.intValue())
          : null;
    }
    return value.constant instanceof String text ? text : null;
  }

  private static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }
}
