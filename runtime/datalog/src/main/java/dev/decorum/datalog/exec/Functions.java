package dev.decorum.datalog.exec;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.io.Numbers;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.store.SymbolTable;
import java.util.Arrays;

/** The operators and built-in functors, on the 32 bits of their arguments. */
final class Functions {
  private Functions() {}

  static int compare(Kind kind, int left, int right, SymbolTable symbols) {
    return switch (kind) {
      case UNSIGNED -> Integer.compareUnsigned(left, right);
      // Adding zero makes the two zeros one.
      case FLOAT ->
          Float.compare(Float.intBitsToFloat(left) + 0f, Float.intBitsToFloat(right) + 0f);
      case SYMBOL -> symbols.compare(left, right);
      default -> Integer.compare(left, right);
    };
  }

  /** Applies a function of one or two arguments; one of a single argument ignores {@code b}. */
  static int apply(Literal literal, int a, int b, Context context) {
    Kind kind = literal.kind;
    SymbolTable symbols = context.database.symbols;
    return switch (literal.op) {
      case LEAST -> compare(kind, b, a, symbols) < 0 ? b : a;
      case GREATEST -> compare(kind, b, a, symbols) > 0 ? b : a;
      case STRLEN -> symbols.bytes(a).length;
      case TO_STRING -> symbols.intern(Numbers.toSymbol(kind, a));
      case TO_NUMBER -> convert(kind, Kind.NUMBER, a, context);
      case TO_UNSIGNED -> convert(kind, Kind.UNSIGNED, a, context);
      case TO_FLOAT -> convert(kind, Kind.FLOAT, a, context);
      default ->
          kind == Kind.FLOAT
              ? Float.floatToRawIntBits(
                  onFloats(literal.op, Float.intBitsToFloat(a), Float.intBitsToFloat(b)))
              : onIntegers(literal.op, kind == Kind.UNSIGNED, a, b, context);
    };
  }

  private static float onFloats(Op op, float a, float b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> (float) Math.pow(a, b);
      case NEGATE -> -a;
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  private static int onIntegers(Op op, boolean unsigned, int a, int b, Context context) {
    if (b == 0 && (op == Op.DIVIDE || op == Op.MODULO)) {
      throw context.error("this rule divides by zero", "add a condition that the divisor is not 0");
    }
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> unsigned ? Integer.divideUnsigned(a, b) : a / b;
      case MODULO -> unsigned ? Integer.remainderUnsigned(a, b) : a % b;
      case POWER ->
          unsigned
              ? truncate(
                  Math.pow((double) Integer.toUnsignedLong(a), (double) Integer.toUnsignedLong(b)),
                  true)
              : truncate(Math.pow(a, b), false);
      case NEGATE -> -a;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      case BIT_XOR -> a ^ b;
      case BIT_NOT -> ~a;
      case SHIFT_LEFT -> a << b;
      case SHIFT_RIGHT -> unsigned ? a >>> b : a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case XOR -> (a != 0) != (b != 0) ? 1 : 0;
      case NOT -> a == 0 ? 1 : 0;
      default -> throw new IllegalArgumentException(op.name());
    };
  }

  /** Out of range, gives what Soufflé does on x86-64. */
  private static int truncate(double value, boolean unsigned) {
    if (unsigned) {
      return Math.abs(value) < 0x1p63 ? (int) (long) value : 0;
    }
    return Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE;
  }

  private static int convert(Kind from, Kind to, int value, Context context) {
    if (from == Kind.SYMBOL) {
      String text = context.database.symbols.text(value);
      try {
        return Numbers.parsePrefix(to, text);
      } catch (NumberFormatException e) {
        throw context.error(
            "this rule converts \"" + text + "\", which is not " + Numbers.describe(to),
            "guard the conversion, as with match(\"[0-9]+\", text)");
      }
    }
    if (to == Kind.FLOAT) {
      long whole = from == Kind.UNSIGNED ? Integer.toUnsignedLong(value) : value;
      return Float.floatToRawIntBits((float) whole);
    }
    return from == Kind.FLOAT ? truncate(Float.intBitsToFloat(value), to == Kind.UNSIGNED) : value;
  }

  static int concatenate(int[][] parts, int i, SymbolTable symbols) {
    byte[][] pieces = new byte[parts.length][];
    long length = 0;
    for (int p = 0; p < parts.length; p++) {
      pieces[p] = symbols.bytes(parts[p][i]);
      length += pieces[p].length;
    }
    if (length > 1 << 30) {
      throw new OutOfMemoryError("a symbol is too long");
    }
    byte[] whole = new byte[(int) length];
    for (int p = 0, at = 0; p < parts.length; at += pieces[p++].length) {
      System.arraycopy(pieces[p], 0, whole, at, pieces[p].length);
    }
    return symbols.intern(whole, 0, whole.length);
  }

  /** A negative length takes the rest. A start outside the symbol gives the empty symbol. */
  static int substring(int symbol, int start, int length, Context context) {
    SymbolTable symbols = context.database.symbols;
    byte[] bytes = symbols.bytes(symbol);
    if (start < 0 || start > bytes.length) {
      context.warn("substr starts outside its symbol", "compare the start with strlen first");
      return symbols.intern("");
    }
    int end = length < 0 || length > bytes.length - start ? bytes.length : start + length;
    byte[] part = Arrays.copyOfRange(bytes, start, end);
    return symbols.intern(part, 0, part.length);
  }
}
