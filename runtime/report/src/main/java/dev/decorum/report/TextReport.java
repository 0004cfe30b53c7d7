package dev.decorum.report;

import dev.decorum.report.TextPrinter.Style;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes findings as compilers do, so that editors can follow them, and then sums them up. */
final class TextReport {
  private static final int CAUSES_SHOWN = 10;

  private final Report report;
  private final TextPrinter out;

  TextReport(Report report, TextPrinter out) {
    this.report = report;
    this.out = out;
  }

  void write() throws IOException {
    for (Entry entry : report.fresh()) {
      writeFinding(entry.finding());
    }
    writeSharedCauses();
    for (String line : report.summary()) {
      out.print(line).endLine();
    }
    if (report.compared()) {
      out.print(comparison()).endLine();
    }
    out.print(Style.BOLD, coverage(report.totals()) + ": " + tally() + ".").endLine();
  }

  private void writeFinding(Finding finding) throws IOException {
    Style style =
        switch (finding.severity()) {
          case ERROR -> Style.RED;
          case WARNING -> Style.MAGENTA;
          case NOTE -> Style.CYAN;
        };
    out.place(finding.position()).print(style, finding.severity().label() + ":").print(" ");
    out.print(Style.BOLD, finding.message()).print(" [" + finding.rule() + "]").endLine();
    out.snippet(finding.position());
    out.trail(finding.trail());
    String hint = report.hint(finding);
    if (!hint.isEmpty()) {
      out.print("  ").print(Style.GREEN, "hint:").print(" " + hint).endLine();
    }
    out.endLine();
  }

  /** A cause with a single finding would only repeat that finding. */
  private void writeSharedCauses() throws IOException {
    List<RootCause> shared =
        RootCause.rank(report.fresh()).stream()
            .filter(cause -> cause.entries().size() > 1)
            .toList();
    if (shared.isEmpty()) {
      return;
    }
    out.print(Style.BOLD, "Root causes that several findings share:").endLine();
    int width = Words.count(shared.get(0).entries().size(), "finding").length() + 2;
    for (RootCause cause : shared.subList(0, Math.min(shared.size(), CAUSES_SHOWN))) {
      String count = Words.count(cause.entries().size(), "finding");
      out.print(Style.MAGENTA, TextPrinter.padded(count, width)).print("  ");
      out.place(cause.note().position()).print(cause.note().message()).endLine();
    }
    if (shared.size() > CAUSES_SHOWN) {
      String more = Words.number(shared.size() - CAUSES_SHOWN);
      out.print("  and " + more + " more, which --format html and json list").endLine();
    }
    out.print(RootCause.CAVEAT).endLine();
    out.endLine();
  }

  private String comparison() {
    int fresh = report.fresh().size();
    String counts =
        "Since the baseline: %s new, %s fixed, %s unchanged"
            .formatted(
                Words.number(fresh),
                Words.number(report.fixed()),
                Words.number(report.entries().size() - fresh));
    return report.unverified().isEmpty()
        ? counts + "."
        : counts + ", " + Words.number(report.unverified().size()) + " in files that failed.";
  }

  static String coverage(Totals totals) {
    String units = Words.count(totals.units(), "unit");
    String failed = totals.failed() == 0 ? "" : " (" + Words.number(totals.failed()) + " failed)";
    return "Checked " + units + failed + " and " + Words.count(totals.functions(), "function");
  }

  private String tally() {
    List<String> counts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      long count =
          report.fresh().stream().filter(entry -> entry.finding().severity() == severity).count();
      if (count > 0) {
        counts.add(Words.count(count, (report.compared() ? "new " : "") + severity.label()));
      }
    }
    if (counts.isEmpty()) {
      return report.compared() ? "no new findings" : "no findings";
    }
    return String.join(", ", counts);
  }
}
