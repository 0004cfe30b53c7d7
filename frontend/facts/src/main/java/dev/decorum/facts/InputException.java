package dev.decorum.facts;

/**
 * Ends a run with exit status 2. The message is all that the user sees, so it names the cause and
 * the way out.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
