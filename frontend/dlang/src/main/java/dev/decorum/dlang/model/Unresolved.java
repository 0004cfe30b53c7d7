package dev.decorum.dlang.model;

/** Ends the evaluation of something whose meaning cannot be told. */
public final class Unresolved extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String CYCLE = "a definition that depends on itself";

  private final String reason;
  private final boolean error;
  private final boolean consequence;

  private Unresolved(String reason, String detail, boolean error, boolean consequence) {
    super(detail, null, false, false);
    this.reason = reason;
    this.error = error;
    this.consequence = consequence;
  }

  /** The code may be fine, but it is beyond the resolver. */
  public static Unresolved because(String reason, String detail) {
    return new Unresolved(reason, detail, false, false);
  }

  /** A compiler would reject the code, which {@code is(typeof(...))} can observe. */
  public static Unresolved error(String reason, String detail) {
    return new Unresolved(reason, detail, true, false);
  }

  public static Unresolved mismatch(String detail) {
    return error("operands that do not fit", detail);
  }

  public static Unresolved limit(String detail) {
    return because("a limit of the analysis", detail);
  }

  public static Unresolved cycle(String name) {
    return because(CYCLE, "'" + name + "'");
  }

  /** Returns the failure of something that uses a result whose own failure is recorded already. */
  public Unresolved asConsequence() {
    return new Unresolved(reason, detail(), false, true);
  }

  /**
   * Returns the failure to find {@code what}, which the code that this failure is about may hold.
   */
  public Unresolved mayDeclare(String what) {
    return because(
        reason, (detail().isEmpty() ? "it" : detail() + "; it") + " may declare " + what);
  }

  /** Returns the same failure, no longer as something that a compiler surely rejects. */
  public Unresolved softened() {
    return new Unresolved(reason, detail(), false, consequence);
  }

  /** Returns the kind of obstacle, from a small set that the summary counts. */
  public String reason() {
    return reason;
  }

  public String detail() {
    return String.valueOf(getMessage());
  }

  public boolean isError() {
    return error;
  }

  public boolean isConsequence() {
    return consequence;
  }

  boolean isCycle() {
    return reason.equals(CYCLE);
  }
}
