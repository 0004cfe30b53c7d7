package dev.decorum.dlang.syntax;

import org.antlr.v4.runtime.Token;

/** What one file may hold. Within these limits, {@link #STACK_BYTES} suffice to walk its tree. */
public final class Limits {
  public static final int FILE_BYTES = 16 << 20;

  /** Brackets inside one another. */
  public static final int NESTING = 500;

  /** Operators, calls, labels and {@code else if} branches that hold one another. */
  public static final int CHAIN = 10_000;

  public static final long STACK_BYTES = 1L << 30;

  private Limits() {}

  static SyntaxError chainTooLong(Token at) {
    return new SyntaxError(
        at.getStartIndex(), "this chains or nests more than " + CHAIN + " constructs; split it up");
  }
}
