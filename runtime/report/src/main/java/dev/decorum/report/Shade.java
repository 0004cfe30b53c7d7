package dev.decorum.report;

import java.util.Comparator;

/** Lines that the HTML report shades, and labels with {@code kind}. */
public record Shade(String kind, String file, int firstLine, int lastLine) {
  static final Comparator<Shade> ORDER =
      Comparator.comparing(Shade::file)
          .thenComparingInt(Shade::firstLine)
          .thenComparingInt(Shade::lastLine)
          .thenComparing(Shade::kind);
}
