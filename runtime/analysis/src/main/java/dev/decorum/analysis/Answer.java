package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.report.Conclusions;
import dev.decorum.report.Finding;
import dev.decorum.report.Packer;
import dev.decorum.report.Recorded;
import dev.decorum.report.Shade;
import dev.decorum.report.Unpacker;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code decorum check} takes from the rules. It follows from facts and rules alone, so the
 * cache can keep it.
 *
 * @param functions how many were checked
 */
record Answer(Conclusions conclusions, Coverage.Failures failures, int functions) {
  private static final List<String> RELATIONS =
      List.of(
          "check",
          "reported",
          "finding_in",
          "finding_note",
          "finding_chain",
          "finding_hint",
          "summary",
          "recorded",
          "shaded",
          "listed",
          "function",
          "unit");

  /** What identifies a finding in the relations that add to it. */
  private record Key(int rule, int site, int message) {
    // A record's own methods are slow until the JVM has compiled them, and this hash spreads
    // better.
    @Override
    public int hashCode() {
      return (rule * 31 + message) * 0x9E3779B1 + site;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && site == key.site
          && message == key.message
          && rule == key.rule;
    }
  }

  static Answer of(Analysis analysis) {
    List<String> relations = Coverage.and(RELATIONS);
    relations.addAll(Chains.RELATIONS);
    Results results = analysis.solve(relations);
    Conclusions.Builder report = new Conclusions.Builder();
    for (Row row : results.rows("check")) {
      report.check(Checks.read(row.tuples(), row.index()));
    }
    addFindings(results, report);
    addFailures(results, report);
    for (Row row : results.rows("summary")) {
      report.summary(row.number(0), row.text(1));
    }
    for (Row row : results.rows("recorded")) {
      report.recorded(new Recorded(row.text(0), row.text(1), row.text(2)));
    }
    for (Row row : results.rows("shaded")) {
      report.shade(new Shade(row.text(0), row.text(1), row.number(2), row.number(3)));
    }
    return new Answer(report.build(), Coverage.Failures.of(results), results.rows("listed").size());
  }

  static Answer unpack(Unpacker in) {
    return new Answer(in.conclusions(), Coverage.Failures.unpack(in), in.number());
  }

  void pack(Packer out) {
    out.conclusions(conclusions);
    failures.pack(out);
    out.number(functions);
  }

  private static void addFindings(Results results, Conclusions.Builder report) {
    // Rows come nearly in the order of the source, which makes the report's sorting cheap.
    Map<Key, List<Finding.Builder>> findings = new LinkedHashMap<>();
    for (Row row : results.rows("reported")) {
      findings
          .computeIfAbsent(
              new Key(row.number(0), row.number(2), row.number(3)), key -> new ArrayList<>(1))
          .add(start(row));
    }
    Set<Integer> holders = new HashSet<>();
    results.rows("finding_in").forEach(row -> holders.add(row.number(3)));
    Map<Integer, String> names =
        holders.isEmpty() ? Map.of() : results.functionNames(holders::contains);
    Chains chains = new Chains(results);
    extend(
        findings,
        results.rows("finding_in"),
        (finding, row) -> finding.function(names.getOrDefault(row.number(3), "")));
    extend(findings, results.rows("finding_hint"), (finding, row) -> finding.hint(row.text(3)));
    extend(
        findings,
        results.rows("finding_note"),
        (finding, row) -> Chains.addNote(finding.trail(), row, 3));
    extend(
        findings,
        results.rows("finding_chain"),
        (finding, row) -> chains.addChain(finding.trail(), row, 3));
    findings.values().forEach(twins -> twins.forEach(finding -> report.finding(finding.build())));
  }

  private static Finding.Builder start(Row reported) {
    String rule = reported.text(0);
    Position position = reported.position(2);
    if (position == null) {
      throw new InputException(
          "the rule '"
              + rule
              + "' reports a finding at "
              + reported.number(2)
              + ", which is no site; take the site from a relation such as 'calls' or 'listed'");
    }
    return new Finding.Builder(
        rule, Checks.severity(rule, reported.text(1)), position, reported.text(3));
  }

  private static void extend(
      Map<Key, List<Finding.Builder>> findings,
      List<Row> rows,
      BiConsumer<Finding.Builder, Row> addition) {
    for (Row row : rows) {
      Key key = new Key(row.number(0), row.number(1), row.number(2));
      for (Finding.Builder finding : findings.getOrDefault(key, List.of())) {
        addition.accept(finding, row);
      }
    }
  }

  private static void addFailures(Results results, Conclusions.Builder report) {
    Set<Integer> failedUnits = new HashSet<>();
    for (Row row : results.rows("failed")) {
      failedUnits.add(row.number(0));
      report.failed(row.text(1));
    }
    for (Row row : results.rows("unit")) {
      if (failedUnits.contains(row.number(0))) {
        report.failed(row.text(1));
      }
    }
  }
}
