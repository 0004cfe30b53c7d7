package dev.decorum.datalog.exec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Operation;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Keeps the bindings for which a comparison, or a test on symbols, holds. */
final class Test extends Filter {
  private static final int MAX_KEPT_PATTERNS = 4096;

  private final Literal literal;
  private final Context context;
  private final Map<Integer, Optional<Pattern>> patterns = new HashMap<>();

  Test(Operation operation, Context context, Step next) {
    super(operation.live(), next);
    this.literal = operation.literal;
    this.context = context;
  }

  @Override
  int select(Batch batch, int[] kept) {
    Op op = literal.op;
    if (op == Op.FALSE) {
      return 0;
    }
    int[] left = batch.columns[literal.variables[0]];
    int[] right = batch.columns[literal.variables[1]];
    boolean equality = op == Op.EQUAL || op == Op.NOT_EQUAL;
    if (equality ? literal.kind != Kind.FLOAT : op.isOrdering() && literal.kind == Kind.NUMBER) {
      return selectByBits(left, right, batch.size, kept);
    }
    int count = 0;
    for (int i = 0; i < batch.size; i++) {
      kept[count] = i;
      count +=
          (op == Op.RANGE ? Range.contains(literal, batch, i) : holds(left[i], right[i])) ? 1 : 0;
    }
    return count;
  }

  private int selectByBits(int[] left, int[] right, int size, int[] kept) {
    int passing = passingOrders();
    int count = 0;
    for (int i = 0; i < size; i++) {
      long difference = (long) left[i] - right[i];
      int order = (int) (difference >> 63 | -difference >>> 63);
      kept[count] = i;
      count += passing >> (order + 1) & 1;
    }
    return count;
  }

  /** Returns a bit each for whether less, equal and greater pass. */
  private int passingOrders() {
    return switch (literal.op) {
      case LESS -> 0b001;
      case EQUAL -> 0b010;
      case LESS_EQUAL -> 0b011;
      case GREATER -> 0b100;
      case NOT_EQUAL -> 0b101;
      default -> 0b110;
    };
  }

  private boolean holds(int left, int right) {
    Op op = literal.op;
    if (op == Op.CONTAINS || op == Op.NOT_CONTAINS) {
      return bytesOf(right).contains(bytesOf(left)) == (op == Op.CONTAINS);
    }
    if (op == Op.MATCH || op == Op.NOT_MATCH) {
      Optional<Pattern> pattern = pattern(left);
      return pattern.isPresent() && matches(pattern.get(), bytesOf(right)) == (op == Op.MATCH);
    }
    if (literal.kind == Kind.FLOAT
        && (Float.isNaN(Float.intBitsToFloat(left)) || Float.isNaN(Float.intBitsToFloat(right)))) {
      return op == Op.NOT_EQUAL;
    }
    int order = Functions.compare(literal.kind, left, right, context.database.symbols);
    return (passingOrders() >> (Integer.signum(order) + 1) & 1) != 0;
  }

  private boolean matches(Pattern pattern, String text) {
    try {
      return pattern.matcher(text).matches();
    } catch (StackOverflowError e) {
      throw context.error(
          "a symbol of " + text.length() + " bytes is too long for this rule's regular expression",
          "repeat a class, as in [ab]*, in place of a group, as in (a|b)*");
    }
  }

  /** Soufflé matches bytes, so each becomes a character. */
  private String bytesOf(int symbol) {
    return new String(context.database.symbols.bytes(symbol), ISO_8859_1);
  }

  private Optional<Pattern> pattern(int symbol) {
    Optional<Pattern> pattern = patterns.get(symbol);
    if (pattern == null) {
      try {
        pattern = Optional.of(Patterns.compile(bytesOf(symbol)));
      } catch (PatternSyntaxException e) {
        context.warn(
            "'" + context.database.symbols.text(symbol) + "' is not a regular expression",
            "mend it; until then neither match nor !match holds");
        pattern = Optional.empty();
      }
      if (patterns.size() == MAX_KEPT_PATTERNS) {
        patterns.clear();
      }
      patterns.put(symbol, pattern);
    }
    return pattern;
  }
}
