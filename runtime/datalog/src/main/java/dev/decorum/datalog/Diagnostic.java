package dev.decorum.datalog;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in a program or in its facts.
 *
 * @param location where it stands, unless it belongs to no line
 * @param sourceLine the text of that line, or nothing
 * @param remedy the way out, or nothing
 */
public record Diagnostic(
    Severity severity,
    @Nullable Location location,
    String sourceLine,
    String message,
    String remedy) {
  private static final int MAX_EXCERPT = 160;

  /** Only an error stops the program from running. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** Returns the position, the message, the source line with a caret, and the remedy. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    if (location != null) {
      text.append(location).append(": ");
    }
    text.append(severity == Severity.ERROR ? "error: " : "warning: ").append(message);
    if (location != null && !sourceLine.isBlank()) {
      int characters = sourceLine.codePointCount(0, sourceLine.length());
      int before = Math.min(Math.max(location.column() - 1, 0), characters);
      appendExcerpt(text, sourceLine.offsetByCodePoints(0, before));
    }
    if (!remedy.isEmpty()) {
      text.append("\n  help: ").append(remedy);
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        text.setCharAt(i, '?');
      }
    }
    return text.toString();
  }

  private void appendExcerpt(StringBuilder text, int caret) {
    int from = Math.max(0, caret - MAX_EXCERPT / 2 - MAX_EXCERPT / 4);
    int to = Math.min(sourceLine.length(), from + MAX_EXCERPT);
    text.append("\n  ").append(sourceLine, from, to).append("\n  ");
    for (int i = from; i < caret; i++) {
      char c = sourceLine.charAt(i);
      if (!Character.isLowSurrogate(c)) {
        text.append(c == '\t' ? '\t' : ' ');
      }
    }
    text.append('^');
  }
}
