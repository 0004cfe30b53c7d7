package dev.decorum.analysis;

/** An option names no check. The command line adds where that option came from. */
public final class UnknownRuleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String id;

  UnknownRuleException(String id, String advice) {
    super("unknown rule '" + id + "'" + advice);
    this.id = id;
  }

  public String id() {
    return id;
  }
}
