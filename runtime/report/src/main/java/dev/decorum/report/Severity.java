package dev.decorum.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How grave a finding is, from the least to the most. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  private static final List<Severity> ALL = List.of(values());

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the severity that rules and reports call {@code label}. */
  public static Optional<Severity> labelled(String label) {
    for (Severity severity : ALL) {
      if (severity.label.equals(label)) {
        return Optional.of(severity);
      }
    }
    return Optional.empty();
  }

  public String label() {
    return label;
  }
}
