package dev.decorum.swift.syntax;

import org.antlr.v4.runtime.Token;

/** What one file may hold. Within these limits, {@link #STACK_BYTES} suffice to walk its tree. */
public final class Limits {
  public static final int FILE_BYTES = 16 << 20;

  public static final int TOKENS = 2_000_000;

  /** Operator characters in a row, as at the end of nested generic arguments. */
  public static final int OPERATOR_LENGTH = 1024;

  /** Brackets, strings and {@code #if} blocks inside one another. It is swiftc's limit too. */
  public static final int NESTING = 256;

  /** Operators, calls, members and {@code else if} branches that apply to one another's results. */
  public static final int CHAIN = 4096;

  public static final long STACK_BYTES = 256L << 20;

  private Limits() {}

  static SyntaxError nestedTooDeeply(Token at) {
    return new SyntaxError(
        at, "this is nested more than " + NESTING + " levels deep; move the inner part out");
  }

  static SyntaxError chainTooLong(Token at) {
    return new SyntaxError(
        at, "this chains more than " + CHAIN + " operations; split it into several statements");
  }
}
