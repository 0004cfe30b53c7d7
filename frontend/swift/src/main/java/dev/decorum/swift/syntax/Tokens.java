package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The tokens of a file, which end with EOF. Looking past either end finds that EOF. */
record Tokens(List<Lexeme> list) {
  int size() {
    return list.size();
  }

  Lexeme at(int index) {
    return list.get(index < 0 || index >= list.size() ? list.size() - 1 : index);
  }

  int type(int index) {
    return at(index).getType();
  }

  /** Returns the index after the token at {@code index}, and after all that it encloses. */
  int after(int index) {
    return index + at(index).span + 1;
  }

  /** Gives each opening bracket its span, and rejects what the lexer could not read. */
  void matchBrackets() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < size(); i++) {
      Lexeme token = at(i);
      switch (token.getType()) {
        case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, OPEN_ANGLE, INTERPOLATION -> {
          if (open.size() == Limits.NESTING) {
            throw Limits.nestedTooDeeply(token);
          }
          open.push(i);
        }
        case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, CLOSE_ANGLE -> {
          if (open.isEmpty()) {
            throw new SyntaxError(token, "this '" + token.getText() + "' closes nothing");
          }
          int start = open.pop();
          if (!token.is(closerOf(at(start)))) {
            throw neverClosed(at(start));
          }
          at(start).span = i - start;
        }
        case UNTERMINATED -> throw new SyntaxError(token, "expected '\"' to end the string");
        case UNEXPECTED ->
            throw new SyntaxError(
                token, "unexpected character U+%04X".formatted(token.getText().codePointAt(0)));
        default -> {}
      }
    }
    if (!open.isEmpty()) {
      throw neverClosed(at(open.pop()));
    }
  }

  private static SyntaxError neverClosed(Lexeme opener) {
    return new SyntaxError(
        opener, "expected '" + closerOf(opener) + "' to close this '" + opener.getText() + "'");
  }

  private static String closerOf(Lexeme opener) {
    return switch (opener.getType()) {
      case OPEN_BRACKET -> "]";
      case OPEN_BRACE -> "}";
      case OPEN_ANGLE -> ">";
      default -> ")";
    };
  }
}
