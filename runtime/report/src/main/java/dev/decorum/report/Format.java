package dev.decorum.report;

import java.io.IOException;
import java.io.Writer;

/** The forms of a report. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  HTML;

  /** Writes a report, and leaves {@code out} open. */
  public void write(Report report, Presentation presentation, Writer out) throws IOException {
    switch (this) {
      case TEXT -> new TextReport(report, new TextPrinter(presentation, out)).write();
      case JSON -> JsonReport.write(report, presentation.sources(), out);
      case SARIF -> SarifReport.write(report, presentation, out);
      case HTML -> HtmlReport.write(report, presentation, out);
    }
    out.flush();
  }
}
