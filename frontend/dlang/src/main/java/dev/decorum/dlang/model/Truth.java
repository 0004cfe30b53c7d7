package dev.decorum.dlang.model;

/** The answer to a question that the resolver may be unable to decide. */
public enum Truth {
  YES,
  NO,
  UNKNOWN;

  public static Truth of(boolean known) {
    return known ? YES : NO;
  }

  public Truth and(Truth other) {
    return this == NO || other == NO ? NO : this == YES ? other : UNKNOWN;
  }

  public Truth not() {
    return this == UNKNOWN ? UNKNOWN : of(this == NO);
  }
}
