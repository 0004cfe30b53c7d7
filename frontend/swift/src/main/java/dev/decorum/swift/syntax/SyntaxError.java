package dev.decorum.swift.syntax;

import org.antlr.v4.runtime.Token;

/** The first mistake in a file, or the place where it passes one of the {@link Limits}. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;

  SyntaxError(int line, int column, String message) {
    super(message, null, false, false);
    this.line = line;
    this.column = column;
  }

  SyntaxError(Token at, String message) {
    this(at.getLine(), at.getCharPositionInLine() + 1, message);
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }
}
