package dev.decorum.datalog.io;

import dev.decorum.datalog.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers to and from text, in the forms of C that Soufflé uses. */
public final class Numbers {
  private static final int FLOAT_DIGITS = 9;

  /** Compiled on first use, which most runs never reach. */
  private static final class Syntax {
    static final Pattern FLOAT =
        Pattern.compile(
            "[-+]?(?:(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?|inf(inity)?|nan)",
            Pattern.CASE_INSENSITIVE);
    static final Pattern INTEGER = Pattern.compile("([-+]?)(?:0x(\\p{XDigit}+)|0b([01]+)|(\\d+))");
  }

  private Numbers() {}

  /** Returns the kind's name with its article. */
  public static String describe(Kind kind) {
    return switch (kind) {
      case NUMBER -> "a number of 32 bits";
      case UNSIGNED -> "an unsigned number of 32 bits";
      default -> "a float";
    };
  }

  /** Reads the number that {@code text} starts with. */
  public static int parsePrefix(Kind kind, String text) {
    return parse(kind, text, false);
  }

  /** Reads a text that is one number. */
  static int parseWhole(Kind kind, String text) {
    return parse(kind, text, true);
  }

  private static int parse(Kind kind, String text, boolean whole) {
    Matcher number = (kind == Kind.FLOAT ? Syntax.FLOAT : Syntax.INTEGER).matcher(text.strip());
    if (!(whole ? number.matches() : number.lookingAt())) {
      throw new NumberFormatException(text);
    }
    if (kind == Kind.FLOAT) {
      String form = number.group().toLowerCase(Locale.ROOT);
      boolean finite = number.group(1) != null;
      float special = form.contains("nan") ? Float.NaN : Float.POSITIVE_INFINITY;
      float value = finite ? Float.parseFloat(form) : form.startsWith("-") ? -special : special;
      if (finite && Float.isInfinite(value)) {
        throw new NumberFormatException(text);
      }
      return Float.floatToRawIntBits(value);
    }
    int group = number.group(2) != null ? 2 : number.group(3) != null ? 3 : 4;
    long value =
        Long.parseLong(
            number.group(1) + number.group(group), group == 2 ? 16 : group == 3 ? 2 : 10);
    if (kind == Kind.NUMBER ? value != (int) value : value >>> 32 != 0) {
      throw new NumberFormatException(text);
    }
    return (int) value;
  }

  /** Returns the result of {@code to_string}, which gives a float six decimals. */
  public static String toSymbol(Kind kind, int bits) {
    float value = Float.intBitsToFloat(bits);
    if (kind != Kind.FLOAT || !Float.isFinite(value)) {
      return toOutput(kind, bits);
    }
    BigDecimal magnitude = new BigDecimal(Math.abs(value)).setScale(6, RoundingMode.HALF_EVEN);
    return (bits < 0 ? "-" : "") + magnitude.toPlainString();
  }

  /** Returns a number as output shows it, where a float has nine significant digits. */
  static String toOutput(Kind kind, int bits) {
    if (kind != Kind.FLOAT) {
      return kind == Kind.UNSIGNED ? Integer.toUnsignedString(bits) : Integer.toString(bits);
    }
    float value = Float.intBitsToFloat(bits);
    String sign = bits < 0 ? "-" : "";
    if (!Float.isFinite(value)) {
      return sign + (Float.isNaN(value) ? "nan" : "inf");
    }
    BigDecimal rounded =
        new BigDecimal(Math.abs(value))
            .round(new MathContext(FLOAT_DIGITS, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < FLOAT_DIGITS) {
      return sign + rounded.toPlainString();
    }
    String mantissa = rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    int power = Math.abs(exponent);
    return sign + mantissa + (exponent < 0 ? "e-" : "e+") + (power < 10 ? "0" : "") + power;
  }
}
