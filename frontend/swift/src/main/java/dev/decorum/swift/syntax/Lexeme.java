package dev.decorum.swift.syntax;

import static dev.decorum.swift.syntax.SwiftLexer.*;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/** A token that knows the white space before it. */
final class Lexeme extends CommonToken {
  private static final long serialVersionUID = 1;

  boolean startsLine;

  /** Neither white space nor a comment lies between this token and the one before it. */
  boolean touches;

  /** For an opening bracket, how many tokens later it is closed. */
  int span;

  Lexeme(Pair<TokenSource, CharStream> source, int type, int start, int stop) {
    super(source, type, DEFAULT_CHANNEL, start, stop);
  }

  /** Returns the characters {@code from} to {@code to} of this token as a token of their own. */
  Lexeme slice(int from, int to) {
    Lexeme part = new Lexeme(source, type, start + from, start + to - 1);
    part.line = line;
    part.charPositionInLine = charPositionInLine + from;
    part.startsLine = startsLine && from == 0;
    part.touches = touches || from > 0;
    return part;
  }

  /** Returns a token that the source only implies, at the position of this one. */
  Lexeme implied(int impliedType, String impliedText) {
    Lexeme implied = slice(0, 0);
    implied.type = impliedType;
    implied.text = impliedText;
    return implied;
  }

  @Override
  public String getText() {
    if (text == null) {
      text = super.getText();
    }
    return text;
  }

  int length() {
    return stop - start + 1;
  }

  boolean is(int other) {
    return type == other;
  }

  boolean is(String word) {
    return getText().equals(word);
  }

  boolean isReserved() {
    return type >= AS && type <= WHILE;
  }

  boolean isWord() {
    return type == IDENTIFIER || isReserved();
  }

  /** Tells whether a value, a type or a name may end with this token. */
  boolean endsOperand() {
    return switch (type) {
      case IDENTIFIER, INTEGER, FLOAT, TRUE, FALSE, NIL, REGEX, STRING_CLOSE, POUND_WORD -> true;
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, CLOSE_ANGLE, POSTFIX_OPERATOR, MODIFIED_MACRO ->
          true;
      default -> false;
    };
  }

  /** Tells whether an expression may start with this token, and no operand may go on with it. */
  boolean startsOperand() {
    return switch (type) {
      case IDENTIFIER, INTEGER, FLOAT, TRUE, FALSE, NIL, REGEX, STRING_OPEN, POUND_WORD -> true;
      case PREFIX_OPERATOR, SPECIFIER, BACKSLASH, TRY -> true;
      default -> false;
    };
  }
}
