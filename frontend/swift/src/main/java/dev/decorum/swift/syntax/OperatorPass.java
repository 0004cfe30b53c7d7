package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits runs of operator characters, and tells what each part is: a prefix, infix or postfix
 * operator (by the white space around it), punctuation, a generic bracket or a function's name.
 */
final class OperatorPass {
  private final Tokens tokens;
  private final List<Lexeme> out;
  private int openAngles;

  private OperatorPass(Tokens tokens) {
    this.tokens = tokens;
    out = new ArrayList<>(tokens.size());
  }

  static Tokens run(Tokens tokens) {
    OperatorPass pass = new OperatorPass(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      pass.read(i);
    }
    return new Tokens(pass.out);
  }

  private void read(int index) {
    Lexeme token = tokens.at(index);
    if (token.is(SYMBOLS)) {
      for (int from = 0; from < token.length(); ) {
        from += readPart(token.slice(from, token.length()), index);
      }
      return;
    }
    // Later compilers qualify a name as `Module::name`, which `Module.name` means nearly as well.
    if (token.is(COLON) && token.touches && before(1).is(COLON)) {
      before(1).setType(DOT);
      return;
    }
    if (token.is(OPEN_BRACKET)) {
      completeKeyPath(token);
    }
    out.add(token);
  }

  /** Adds the first part of {@code run}, and returns its length. */
  private int readPart(Lexeme run, int index) {
    String text = run.getText();
    char first = text.charAt(0);
    Lexeme before = before(1);
    Lexeme after = tokens.at(index + 1);
    if ((before.is(FUNC) || before.is(OPERATOR)) && !before(2).is(DOT)) {
      boolean generic = run.length() > 1 && text.endsWith("<") && after.touches && after.isWord();
      return add(run, run.length() - (generic ? 1 : 0), IDENTIFIER);
    }
    if ((first == '?' || first == '!') && isLeftBound(run)) {
      completeKeyPath(run);
      return add(run, 1, POSTFIX_OPERATOR);
    }
    if (first == '.' && (run.length() == 1 || (isLeftBound(run) && text.matches("\\.[?!].*")))) {
      return add(run, 1, DOT);
    }
    if (first == '>' && openAngles > 0) {
      openAngles--;
      return add(run, 1, CLOSE_ANGLE);
    }
    if (first == '<' && (openAngles > 0 || opensGenerics(run, index))) {
      openAngles++;
      return add(run, 1, OPEN_ANGLE);
    }
    if (openAngles > 0 && text.startsWith("...")) {
      return add(run, 3, POSTFIX_OPERATOR);
    }
    return add(run, run.length(), kindOf(run, before, after));
  }

  private int kindOf(Lexeme operator, Lexeme before, Lexeme after) {
    if (operator.is("=")) {
      return EQUAL;
    }
    if (operator.is("->")) {
      return ARROW;
    }
    if (operator.is("?")) {
      return QUESTION;
    }
    if (separatesFromNext(before) && separatesFromPrevious(after)) {
      return IDENTIFIER;
    }
    boolean variadic = operator.is("...") && separatesFromPrevious(after);
    boolean left = variadic || isLeftBound(operator);
    boolean right = after.touches && !separatesFromPrevious(after) && !(left && after.is(DOT));
    if (left != right) {
      return left ? POSTFIX_OPERATOR : PREFIX_OPERATOR;
    }
    return operator.is("&") ? AMPERSAND : INFIX_OPERATOR;
  }

  private boolean isLeftBound(Lexeme operator) {
    return operator.touches && !separatesFromNext(before(1));
  }

  private static boolean separatesFromNext(Lexeme token) {
    return switch (token.getType()) {
      case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, OPEN_ANGLE, INTERPOLATION -> true;
      case COMMA, COLON, SEMICOLON -> true;
      default -> false;
    };
  }

  private static boolean separatesFromPrevious(Lexeme token) {
    return switch (token.getType()) {
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, COMMA, COLON, SEMICOLON -> true;
      default -> false;
    };
  }

  /** Reads the key path {@code \.[0]} as {@code \.self[0]}, which means the same. */
  private void completeKeyPath(Lexeme next) {
    if (before(1).is(DOT)) {
      out.add(next.implied(IDENTIFIER, "self"));
    }
  }

  /** A '<' opens generics if only what types are made of stands before the matching '>'. */
  private boolean opensGenerics(Lexeme run, int index) {
    Lexeme name = before(1);
    boolean declared =
        name.is(INIT)
            || name.is(SUBSCRIPT)
            || name.is(ATTRIBUTE)
            || before(2).is("macro")
            || before(2).is("actor")
            || (name.is(POSTFIX_OPERATOR) && before(2).is(INIT))
            || switch (before(2).getType()) {
              case FUNC, STRUCT, CLASS, ENUM, PROTOCOL, TYPEALIAS -> true;
              default -> false;
            };
    boolean named = name.is(IDENTIFIER) || name.is(POUND_WORD);
    if (!declared && !(named && (run.touches || tokens.at(index + 1).touches))) {
      return false;
    }
    int angles = 0;
    int brackets = 0;
    for (int i = index; i < index + Limits.CHAIN && brackets >= 0; i++) {
      Lexeme token = i == index ? run : tokens.at(i);
      switch (token.getType()) {
        case OPEN_PAREN, OPEN_BRACKET -> brackets++;
        case CLOSE_PAREN, CLOSE_BRACKET -> brackets--;
        case IDENTIFIER, INTEGER, ATTRIBUTE, DOT, COMMA, THROWS, REPEAT -> {}
        case SYMBOLS -> {
          String text = token.getText();
          for (int at = 0; at < text.length() && !text.equals("->"); at++) {
            char symbol = text.charAt(at);
            angles += symbol == '<' ? 1 : symbol == '>' ? -1 : 0;
            if (angles == 0) {
              boolean last = at == text.length() - 1;
              return brackets == 0 && (declared || mayFollowGenerics(last, text, i));
            }
            if ("<>?!&~.".indexOf(symbol) < 0 || text.startsWith("&&") || text.startsWith("<<")) {
              return false;
            }
          }
          if (angles > Limits.NESTING) {
            throw Limits.nestedTooDeeply(token);
          }
        }
        default -> {
          boolean label = token.is(COLON) || token.isReserved();
          if (!label || !(declared || brackets > 0)) {
            return false;
          }
        }
      }
    }
    return false;
  }

  private boolean mayFollowGenerics(boolean endsRun, String run, int index) {
    Lexeme next = tokens.at(index + 1);
    if (!endsRun) {
      return !run.endsWith(">") && !run.equals(">=");
    }
    boolean implicitMember = next.is(DOT) && !next.touches;
    Lexeme operand = tokens.at(index + 2);
    boolean signed =
        next.is(SYMBOLS) && !next.touches && operand.touches && !separatesFromPrevious(operand);
    return next.startsLine
        || next.is("async")
        || !(next.startsOperand() || implicitMember || signed);
  }

  private Lexeme before(int distance) {
    return out.size() < distance ? tokens.at(-1) : out.get(out.size() - distance);
  }

  private int add(Lexeme run, int length, int type) {
    Lexeme part = length == run.length() ? run : run.slice(0, length);
    part.setType(type);
    out.add(part);
    return length;
  }
}
