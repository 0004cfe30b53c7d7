package dev.decorum.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How grave a finding is, from the least to the most. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR;

  /** Returns the severity that rules and reports call {@code label}. */
  public static Optional<Severity> labelled(String label) {
    return Arrays.stream(values()).filter(severity -> severity.label().equals(label)).findFirst();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
