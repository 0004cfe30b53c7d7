package dev.decorum.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;

/**
 * What the rules say of a program: all of a {@link Report} that needs neither the sources' lines
 * nor a baseline's findings.
 *
 * @param failedNames the base names of the files that were not analyzed in full
 */
public record Conclusions(
    SortedMap<String, Check> checks,
    List<Finding> findings,
    List<String> summary,
    List<Recorded> recorded,
    List<Shade> shades,
    SortedSet<String> failedNames) {

  /** Collects the parts in any order, with or without repetitions. */
  public static final class Builder {
    private static final Comparator<Check> CHECK_ORDER =
        Comparator.comparing(Check::severity)
            .thenComparing(Check::summary)
            .thenComparing(Check::help);

    private final Map<String, Check> checks = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final SortedMap<Integer, Set<String>> summary = new TreeMap<>();
    private final Set<Recorded> recorded = new TreeSet<>(Recorded.ORDER);
    private final Set<Shade> shades = new TreeSet<>(Shade.ORDER);
    private final Set<String> failedNames = new HashSet<>();

    public void check(Check check) {
      checks.merge(check.rule(), check, BinaryOperator.minBy(CHECK_ORDER));
    }

    /** Adds a finding. Those that agree in rule, position and message count as one. */
    public void finding(Finding finding) {
      findings.add(finding);
    }

    /** Adds a line for the end of the report, where lines stand by rising order. */
    public void summary(int order, String line) {
      summary.computeIfAbsent(order, unused -> new TreeSet<>()).add(line);
    }

    public void recorded(Recorded tuple) {
      recorded.add(tuple);
    }

    public void shade(Shade shade) {
      shades.add(shade);
    }

    /** Names a file that was not analyzed in full: findings that vanish from it are not fixed. */
    public void failed(String file) {
      failedNames.add(Sources.baseName(file));
    }

    public Conclusions build() {
      return new Conclusions(
          new TreeMap<>(checks),
          Finding.distinct(findings),
          summary.values().stream().flatMap(Set::stream).toList(),
          List.copyOf(recorded),
          List.copyOf(shades),
          new TreeSet<>(failedNames));
    }
  }
}
