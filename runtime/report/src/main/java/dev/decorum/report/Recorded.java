package dev.decorum.report;

import java.util.Comparator;

/** A tuple that a JSON report keeps for the rules of a later run. */
public record Recorded(String kind, String subject, String value) {
  static final Comparator<Recorded> ORDER =
      Comparator.comparing(Recorded::kind)
          .thenComparing(Recorded::subject)
          .thenComparing(Recorded::value);
}
