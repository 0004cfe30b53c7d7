package dev.decorum.dlang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BufferedTokenStream;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;

/** The tokens of one text, with each opening bracket's partner. */
final class Tokens {
  private final List<Token> list = new ArrayList<>();
  private final int[] types;
  private final int[] partners;

  /** Hands the tokens to the parser. */
  static final class Buffer extends BufferedTokenStream {
    final Tokens source;

    Buffer(Tokens source) {
      super(new ListTokenSource(source.list));
      this.source = source;
      fill();
    }
  }

  Tokens(String text) {
    DLexer lexer = new DLexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    for (int type = 0; type != Token.EOF; ) {
      CommonToken token = next(lexer);
      if (token.getType() == DLexer.OPEN_TOKEN_STRING) {
        finishTokenString(token, lexer);
      }
      type = token.getType();
      list.add(token);
    }
    types = list.stream().mapToInt(Token::getType).toArray();
    partners = new int[types.length];
    matchBrackets();
  }

  List<Token> list() {
    return list;
  }

  int type(int index) {
    return index >= 0 && index < types.length ? types[index] : Token.EOF;
  }

  /** Returns the index after the token at {@code index}, and after all that it opens. */
  int after(int index) {
    return index < 0 || index >= types.length ? types.length : Math.max(index, partners[index]) + 1;
  }

  private static CommonToken next(DLexer lexer) {
    CommonToken token = (CommonToken) lexer.nextToken();
    if (token.getType() == DLexer.END_OF_TEXT) {
      token.setType(Token.EOF);
    } else if (token.getType() == DLexer.STRAY) {
      int stray = token.getText().codePointAt(0);
      throw new SyntaxError(
          token.getStartIndex(),
          switch (stray) {
            case '"', '`' -> "this string never ends";
            case '\'' -> "this character literal is malformed";
            default -> "the character U+%04X cannot stand here".formatted(stray);
          });
    }
    return token;
  }

  private static void finishTokenString(CommonToken start, DLexer lexer) {
    for (int depth = 1; depth > 0; ) {
      Token token = next(lexer);
      switch (token.getType()) {
        case DLexer.OPEN_BRACE, DLexer.OPEN_TOKEN_STRING -> depth++;
        case DLexer.CLOSE_BRACE -> depth--;
        case Token.EOF -> throw new SyntaxError(start.getStartIndex(), "this string never ends");
        default -> {}
      }
      start.setStopIndex(token.getStopIndex());
    }
    CharStream input = lexer.getInputStream();
    if ("cwd".indexOf(input.LA(1)) >= 0) {
      start.setStopIndex(input.index());
      input.consume();
    }
    start.setType(DLexer.STRING);
  }

  /** Brackets that do not match are left for the parser, which knows what it expected. */
  private void matchBrackets() {
    int[] open = new int[Limits.NESTING];
    int depth = 0;
    for (int i = 0; i < types.length; i++) {
      switch (types[i]) {
        case DLexer.OPEN, DLexer.OPEN_BRACKET, DLexer.OPEN_BRACE -> {
          if (depth == Limits.NESTING) {
            throw new SyntaxError(
                list.get(i).getStartIndex(),
                "this is nested more than " + depth + " levels deep; move the inner part out");
          }
          open[depth++] = i;
        }
        case DLexer.CLOSE, DLexer.CLOSE_BRACKET, DLexer.CLOSE_BRACE -> {
          if (depth > 0) {
            partners[open[--depth]] = i;
          }
        }
        default -> {}
      }
    }
  }
}
