package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Location;
import java.util.ArrayList;
import java.util.List;

/** Evaluates the C expression of an {@code #if} or {@code #elif}. */
final class Condition {
  private static final int MAX_LENGTH = 20_000;

  /** By rising precedence. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<=", ">=", "<", ">"),
          List.of("<<", ">>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private final String text;
  private final Location location;
  private int at;

  private Condition(String text, Location location) {
    this.text = text;
    this.location = location;
  }

  static boolean holds(List<Lexeme> line, Macros macros, Location location) {
    List<Lexeme> tokens = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      Lexeme token = line.get(i);
      if (token.getText().equals("defined") && i + 1 < line.size()) {
        boolean enclosed = line.get(i + 1).is(DatalogLexer.OPEN) && i + 3 < line.size();
        boolean defined = macros.isDefined(line.get(i + (enclosed ? 2 : 1)).getText());
        token = token.replacedBy(DatalogLexer.INTEGER, defined ? "1" : "0");
        i += enclosed ? 3 : 1;
      }
      tokens.add(token);
    }
    Condition condition = new Condition(Scanner.spell(macros.expand(tokens)), location);
    if (condition.text.length() > MAX_LENGTH) {
      throw condition.malformed("is longer than " + MAX_LENGTH + " characters");
    }
    long value = condition.conditional(true);
    if (!condition.text.substring(condition.at).isBlank()) {
      throw condition.malformed("has text left over");
    }
    return value != 0;
  }

  /** {@code live} is false in an operand that the result does not depend on. */
  private long conditional(boolean live) {
    long test = binary(0, live);
    if (!take("?")) {
      return test;
    }
    long yes = conditional(live && test != 0);
    if (!take(":")) {
      throw malformed("lacks a ':'");
    }
    long no = conditional(live && test == 0);
    return test != 0 ? yes : no;
  }

  private long binary(int level, boolean live) {
    if (level == OPERATORS.size()) {
      return unary(live);
    }
    long left = binary(level + 1, live);
    for (String op = takeOperator(level); !op.isEmpty(); op = takeOperator(level)) {
      boolean decided = op.equals("||") ? left != 0 : op.equals("&&") && left == 0;
      long right = binary(level + 1, live && !decided);
      left = live ? apply(op, left, right) : 0;
    }
    return left;
  }

  private long apply(String op, long left, long right) {
    if (right == 0 && (op.equals("/") || op.equals("%"))) {
      throw malformed("divides by zero");
    }
    return switch (op) {
      case "||" -> left != 0 || right != 0 ? 1 : 0;
      case "&&" -> left != 0 && right != 0 ? 1 : 0;
      case "|" -> left | right;
      case "^" -> left ^ right;
      case "&" -> left & right;
      case "==" -> left == right ? 1 : 0;
      case "!=" -> left != right ? 1 : 0;
      case "<=" -> left <= right ? 1 : 0;
      case ">=" -> left >= right ? 1 : 0;
      case "<" -> left < right ? 1 : 0;
      case ">" -> left > right ? 1 : 0;
      case "<<" -> left << right;
      case ">>" -> left >> right;
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      default -> left % right;
    };
  }

  private long unary(boolean live) {
    if (take("!")) {
      return unary(live) == 0 ? 1 : 0;
    } else if (take("~")) {
      return ~unary(live);
    } else if (take("-")) {
      return -unary(live);
    } else if (take("+")) {
      return unary(live);
    } else if (take("(")) {
      long value = conditional(live);
      if (!take(")")) {
        throw malformed("lacks a ')'");
      }
      return value;
    }
    int start = at;
    while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw malformed("lacks an operand");
    }
    try {
      String word = text.substring(start, at);
      return Character.isDigit(word.charAt(0)) ? Long.decode(word.replaceAll("[uUlL]", "")) : 0;
    } catch (NumberFormatException e) {
      throw malformed("has a malformed number");
    }
  }

  private String takeOperator(int level) {
    skipSpace();
    boolean doubled = text.startsWith("||", at) || text.startsWith("&&", at);
    for (String op : OPERATORS.get(level)) {
      if ((op.length() == 2 || !doubled) && take(op)) {
        return op;
      }
    }
    return "";
  }

  private boolean take(String symbol) {
    skipSpace();
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (text.startsWith(" ", at)) {
      at++;
    }
  }

  private Mistake malformed(String how) {
    return new Mistake(location, "the condition " + how, "write an integer expression, as in C");
  }
}
