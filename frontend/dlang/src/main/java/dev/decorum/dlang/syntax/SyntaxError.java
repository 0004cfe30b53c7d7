package dev.decorum.dlang.syntax;

/** The first mistake in a text. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int offset;

  SyntaxError(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  /** Returns the number of code points before the mistake. */
  public int offset() {
    return offset;
  }
}
