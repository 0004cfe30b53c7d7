package dev.decorum.dlang.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;

/** Finishes the tokens that no regular expression describes. */
abstract class LexerSupport extends Lexer {
  private static final String OPENERS = "([{<";
  private static final String CLOSERS = ")]}>";

  LexerSupport(CharStream input) {
    super(input);
  }

  /** Whether the dot just read is the end of a number, unlike in {@code 1..2} and {@code 1.max}. */
  final boolean endsNumber() {
    int next = _input.LA(1);
    return next != '.' && next != '_' && !Character.isLetter(next);
  }

  final void finishBlockComment() {
    while (!accept("*/")) {
      take("comment");
    }
  }

  final void finishNestedComment() {
    for (int depth = 1; depth > 0; ) {
      if (accept("+/")) {
        depth--;
      } else if (accept("/+")) {
        depth++;
      } else {
        take("comment");
      }
    }
  }

  final void finishDelimitedString() {
    int opener = take("string");
    if (opener == '_' || Character.isLetter(opener)) {
      StringBuilder closer = new StringBuilder("\n").appendCodePoint(opener);
      while (_input.LA(1) != '\n') {
        closer.appendCodePoint(take("string"));
      }
      int[] end = closer.append('"').codePoints().toArray();
      while (!accept(end)) {
        take("string");
      }
    } else {
      int bracket = OPENERS.indexOf(opener);
      int closer = bracket < 0 ? opener : CLOSERS.charAt(bracket);
      for (int depth = 1; depth > 0; ) {
        int next = take("string");
        depth += next == closer ? -1 : next == opener ? 1 : 0;
      }
      if (take("string") != '"') {
        throw new SyntaxError(_input.index() - 1, "expected '\"' after the string's delimiter");
      }
    }
    if ("cwd".indexOf(_input.LA(1)) >= 0) {
      _input.consume();
    }
  }

  private boolean accept(String pair) {
    if (_input.LA(1) != pair.charAt(0) || _input.LA(2) != pair.charAt(1)) {
      return false;
    }
    _input.seek(_input.index() + 2);
    return true;
  }

  private boolean accept(int[] codePoints) {
    for (int i = 0; i < codePoints.length; i++) {
      if (_input.LA(i + 1) != codePoints[i]) {
        return false;
      }
    }
    _input.seek(_input.index() + codePoints.length);
    return true;
  }

  private int take(String what) {
    int next = _input.LA(1);
    if (next == EOF) {
      throw new SyntaxError(_tokenStartCharIndex, "this " + what + " never ends");
    }
    _input.consume();
    return next;
  }
}
