package dev.decorum.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The outcome of a check, in an order that depends on its content alone. */
public final class Report {
  private final SortedMap<String, Check> checks;
  private final List<Entry> entries;
  private final List<Entry> fresh;
  private final Totals totals;
  private final List<String> summary;
  private final List<Recorded> recorded;
  private final List<Shade> shades;
  private final boolean compared;
  private final List<Mark> unverified;
  private final int fixed;

  private Report(Builder parts, Totals totals, Sources sources) {
    this.totals = totals;
    checks = new TreeMap<>(parts.checks);
    summary = parts.summary.values().stream().flatMap(Set::stream).toList();
    recorded = List.copyOf(parts.recorded);
    shades = List.copyOf(parts.shades);
    compared = parts.baseline != null;
    Comparison comparison =
        Comparison.of(
            Finding.distinct(parts.findings),
            parts.baseline == null ? List.of() : parts.baseline.marks(),
            sources);
    entries = comparison.entries();
    fresh = entries.stream().filter(entry -> !entry.known()).toList();
    unverified =
        comparison.gone().stream()
            .filter(mark -> parts.failedNames.contains(Sources.baseName(mark.file())))
            .toList();
    fixed = comparison.gone().size() - unverified.size();
  }

  /** Returns the findings that the baseline did not hold, or all of them if there is none. */
  public List<Finding> findings() {
    return fresh.stream().map(Entry::finding).toList();
  }

  /** Tells whether one of {@link #findings} is at least this grave. */
  public boolean reaches(Severity threshold) {
    return fresh.stream().anyMatch(entry -> entry.finding().severity().compareTo(threshold) >= 0);
  }

  /** Returns the most specific way out that is known for a finding, or an empty text. */
  String hint(Finding finding) {
    Chain chain = finding.trail().chain();
    Check check = checks.get(finding.rule());
    if (!finding.hint().isEmpty()) {
      return finding.hint();
    }
    if (chain != null && !chain.hint().isEmpty()) {
      return chain.hint();
    }
    return check == null ? "" : check.help();
  }

  /** Returns the check of a finding. A user's rule need not describe itself. */
  Check check(Finding finding) {
    String rule = finding.rule();
    return checks.getOrDefault(rule, new Check(rule, finding.severity(), rule, ""));
  }

  List<Entry> entries() {
    return entries;
  }

  List<Entry> fresh() {
    return fresh;
  }

  Totals totals() {
    return totals;
  }

  List<String> summary() {
    return summary;
  }

  List<Recorded> recorded() {
    return recorded;
  }

  List<Shade> shades() {
    return shades;
  }

  boolean compared() {
    return compared;
  }

  /** Returns the baseline's findings in files that failed, which may or may not be fixed. */
  List<Mark> unverified() {
    return unverified;
  }

  int fixed() {
    return fixed;
  }

  /** Collects the parts of a report in any order, with or without repetitions. */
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
    private @Nullable Baseline baseline;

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

    public void baseline(Baseline earlier) {
      baseline = earlier;
    }

    public Report build(Totals totals, Sources sources) {
      return new Report(this, totals, sources);
    }
  }
}
