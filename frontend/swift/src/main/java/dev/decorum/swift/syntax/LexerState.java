package dev.decorum.swift.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** What the lexer must remember to read interpolations, raw strings and regex literals. */
abstract class LexerState extends Lexer {
  private record RawDelimiter(int quotes, int pounds) {}

  private final Deque<RawDelimiter> rawStrings = new ArrayDeque<>();

  /** For each open interpolation, the number of parentheses that were open before it. */
  private final Deque<Integer> interpolations = new ArrayDeque<>();

  private int parentheses;
  private int commentLine;
  private int commentColumn;
  private @Nullable Lexeme previous;
  private int previousEndLine;

  LexerState(CharStream input) {
    super(input);
  }

  Tokens readAll() {
    List<Lexeme> all = new ArrayList<>();
    for (Token token = nextToken(); token instanceof Lexeme lexeme; token = nextToken()) {
      if (all.size() == Limits.TOKENS) {
        throw new SyntaxError(
            lexeme, "this file has more than " + Limits.TOKENS + " tokens; split or exclude it");
      }
      all.add(lexeme);
    }
    if (_mode == SwiftLexer.COMMENT) {
      throw new SyntaxError(commentLine, commentColumn, "expected '*/' to end this comment");
    }
    Lexeme end = new Lexeme(_tokenFactorySourcePair, EOF, _input.index(), _input.index() - 1);
    end.startsLine = true;
    all.add(end);
    return new Tokens(all);
  }

  @Override
  public Token emit() {
    Lexeme token =
        new Lexeme(_tokenFactorySourcePair, _type, _tokenStartCharIndex, getCharIndex() - 1);
    token.setLine(_tokenStartLine);
    token.setCharPositionInLine(_tokenStartCharPositionInLine);
    token.startsLine = _tokenStartLine > previousEndLine;
    token.touches = previous != null && previous.getStopIndex() + 1 == _tokenStartCharIndex;
    previous = token;
    previousEndLine = getLine();
    emit(token);
    return token;
  }

  void openComment() {
    commentLine = _tokenStartLine;
    commentColumn = _tokenStartCharPositionInLine + 1;
  }

  void openParenthesis() {
    parentheses++;
  }

  void closeParenthesis() {
    if (!interpolations.isEmpty() && interpolations.element() == parentheses) {
      interpolations.pop();
      popMode();
    } else {
      parentheses--;
    }
  }

  void openInterpolation() {
    interpolations.push(parentheses);
    pushMode(DEFAULT_MODE);
  }

  void openRawString() {
    rawStrings.push(new RawDelimiter(count('"'), count('#')));
  }

  void closeRawString() {
    rawStrings.pop();
  }

  boolean isRawEnd() {
    RawDelimiter open = rawStrings.element();
    return hasLength(open.quotes() + open.pounds()) && count('"') == open.quotes();
  }

  boolean isRawEscape() {
    return hasLength(rawStrings.element().pounds() + 2);
  }

  boolean isRawLine() {
    return rawStrings.element().quotes() == 1;
  }

  /** Tells {@code /a+/} from two divisions, and from the operator as an argument. */
  boolean isBareRegex() {
    if (previous != null
        && (previous.is(SwiftLexer.FUNC)
            || previous.is(SwiftLexer.OPERATOR)
            || (previous.endsOperand() && previousEndLine == _tokenStartLine))) {
      return false;
    }
    String text = getText();
    int groups = 0;
    int classes = 0;
    for (int i = 1; i < text.length() && groups >= 0; i++) {
      switch (text.charAt(i)) {
        case '\\' -> i++;
        case '[' -> classes++;
        case ']' -> classes = Math.max(0, classes - 1);
        case '(' -> groups += classes == 0 ? 1 : 0;
        case ')' -> groups -= classes == 0 ? 1 : 0;
        default -> {}
      }
    }
    boolean endsInSpace = text.endsWith(" /") && !text.endsWith("\\ /");
    boolean opensComment = _input.LA(1) == '/' || _input.LA(1) == '*';
    return groups >= 0 && !endsInSpace && !opensComment;
  }

  /** Reads on from {@code #/} to the slash that as many pound signs follow. */
  void finishExtendedRegex() {
    int pounds = count('#');
    int missing = -1;
    while (missing != 0) {
      int next = _input.LA(1);
      if (next == EOF) {
        throw new SyntaxError(
            _tokenStartLine,
            _tokenStartCharPositionInLine + 1,
            "expected '/" + "#".repeat(pounds) + "' to end this regex literal");
      }
      getInterpreter().consume(_input);
      if (next == '\\' && _input.LA(1) != EOF) {
        getInterpreter().consume(_input);
      }
      missing = next == '/' ? pounds : next == '#' && missing > 0 ? missing - 1 : -1;
    }
  }

  /** Gives back the rest of an operator from where a comment starts in it. */
  void endBeforeComment() {
    int length = _input.index() - _tokenStartCharIndex;
    if (length > Limits.OPERATOR_LENGTH) {
      throw new SyntaxError(
          _tokenStartLine,
          _tokenStartCharPositionInLine + 1,
          "this runs more than "
              + Limits.OPERATOR_LENGTH
              + " operator characters together; put spaces between them");
    }
    for (int i = 1; i < length - 1; i++) {
      int next = _input.LA(i + 1 - length);
      if (_input.LA(i - length) == '/' && (next == '/' || next == '*')) {
        _input.seek(_tokenStartCharIndex + i);
        setCharPositionInLine(_tokenStartCharPositionInLine + i);
        return;
      }
    }
  }

  private boolean hasLength(int length) {
    return _input.index() - _tokenStartCharIndex == length;
  }

  private int count(char wanted) {
    String text = _input.getText(Interval.of(_tokenStartCharIndex, _input.index() - 1));
    return text.length() - text.replace(String.valueOf(wanted), "").length();
  }
}
