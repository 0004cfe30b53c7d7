package dev.decorum.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of a check, in an order that depends on its content alone. */
public final class Report {
  private final Conclusions conclusions;
  private final List<Entry> entries;
  private final List<Entry> fresh;
  private final Totals totals;
  private final boolean compared;
  private final List<Mark> unverified;
  private final int fixed;

  /** Takes the prints of the conclusions' findings. */
  public Report(
      Conclusions conclusions,
      Prints prints,
      @Nullable Baseline baseline,
      Totals totals,
      Sources sources) {
    this.conclusions = conclusions;
    this.totals = totals;
    compared = baseline != null;
    Comparison comparison =
        Comparison.of(
            conclusions.findings(),
            prints,
            baseline == null ? List.of() : baseline.marks(),
            sources);
    entries = comparison.entries();
    fresh = entries.stream().filter(entry -> !entry.known()).toList();
    unverified =
        comparison.gone().stream()
            .filter(mark -> conclusions.failedNames().contains(Sources.baseName(mark.file())))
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
    Check check = conclusions.checks().get(finding.rule());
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
    return conclusions.checks().getOrDefault(rule, new Check(rule, finding.severity(), rule, ""));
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
    return conclusions.summary();
  }

  List<Recorded> recorded() {
    return conclusions.recorded();
  }

  List<Shade> shades() {
    return conclusions.shades();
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
}
