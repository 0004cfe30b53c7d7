package dev.decorum.report;

import dev.decorum.facts.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Something that is wrong at a place in the source.
 *
 * @param function the qualified name of the function that it lies in, or empty
 * @param hint a way out that fits better than the help of its check, or empty
 */
public record Finding(
    String rule,
    Severity severity,
    Position position,
    String message,
    String function,
    String hint,
    Trail trail) {

  /** The order of a report. Findings that it cannot tell apart are twins, and count as one. */
  static final Comparator<Finding> ORDER = Finding::compare;

  private static final Comparator<Finding> BEST_TWIN_FIRST =
      Comparator.comparing(Finding::severity, Comparator.reverseOrder())
          .thenComparing(Finding::trail, Trail.ORDER)
          .thenComparing(Finding::hint);

  private static int compare(Finding first, Finding second) {
    int order = first.position.compareTo(second.position);
    order = order != 0 ? order : first.rule.compareTo(second.rule);
    return order != 0 ? order : first.message.compareTo(second.message);
  }

  /** Returns the construct to mend: the chain's last step outside libraries, or else itself. */
  Note cause() {
    Chain chain = trail.chain();
    Note cause = chain == null ? null : chain.cause().orElse(null);
    return cause == null ? new Note(position, message) : cause;
  }

  /** Sorts findings, and keeps the best explained of each set of twins. */
  static List<Finding> distinct(Collection<Finding> findings) {
    List<Finding> distinct = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(ORDER).toList()) {
      int last = distinct.size() - 1;
      if (last >= 0 && compare(distinct.get(last), finding) == 0) {
        Finding twin = distinct.get(last);
        boolean isBetter = BEST_TWIN_FIRST.compare(finding, twin) < 0;
        distinct.set(
            last, isBetter ? finding.alsoIn(twin.function) : twin.alsoIn(finding.function));
      } else {
        distinct.add(finding);
      }
    }
    return distinct;
  }

  /** The function is part of the fingerprint, so it must not follow the choice of a chain. */
  private Finding alsoIn(String other) {
    return new Finding(
        rule, severity, position, message, Orders.leastPresent(function, other), hint, trail);
  }

  /** Collects the parts of a finding in any order, and chooses by content among rivals. */
  public static final class Builder {
    private final String rule;
    private final Severity severity;
    private final Position position;
    private final String message;
    private final Trail.Builder trail = new Trail.Builder();
    private String function = "";
    private String hint = "";

    public Builder(String rule, Severity severity, Position position, String message) {
      this.rule = rule;
      this.severity = severity;
      this.position = position;
      this.message = message;
    }

    public void function(String name) {
      function = Orders.leastPresent(function, name);
    }

    public void hint(String text) {
      hint = Orders.leastPresent(hint, text);
    }

    public Trail.Builder trail() {
      return trail;
    }

    public Finding build() {
      return new Finding(rule, severity, position, message, function, hint, trail.build());
    }
  }
}
