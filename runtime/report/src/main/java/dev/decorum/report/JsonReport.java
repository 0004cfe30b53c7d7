package dev.decorum.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the report for programs, which {@link BaselineReader} reads back. */
final class JsonReport {
  /** Rises when a field changes its meaning, or fingerprints change. New fields leave it alone. */
  static final int SCHEMA = 1;

  private static final int MAX_RECENT_CHAINS = 4096;

  private final Report report;
  private final Sources sources;
  private final JsonGenerator json;
  private final Set<Chain> seenChains = new HashSet<>();
  private final Map<Chain, String> recentChains = new HashMap<>();

  private JsonReport(Report report, Sources sources, JsonGenerator json) {
    this.report = report;
    this.sources = sources;
    this.json = json;
  }

  static void write(Report report, Sources sources, Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.readable(out)) {
      new JsonReport(report, sources, json).writeReport();
    }
  }

  private void writeReport() throws IOException {
    json.writeStartObject();
    json.writeNumberField("schema", SCHEMA);
    json.writeArrayFieldStart("findings");
    for (Entry entry : report.fresh()) {
      writeFinding(entry.finding(), entry.mark());
    }
    json.writeEndArray();
    writeTotals(report.totals());
    writeCauses();
    json.writeArrayFieldStart("summary");
    for (String line : report.summary()) {
      json.writeString(line);
    }
    json.writeEndArray();
    if (report.compared()) {
      writeComparison();
    }
    writeRecorded();
    json.writeEndObject();
  }

  private void writeFinding(Finding finding, Mark mark) throws IOException {
    json.writeStartObject();
    json.writeStringField("rule", finding.rule());
    json.writeStringField("severity", finding.severity().label());
    JsonOutput.writePosition(json, finding.position(), sources);
    json.writeStringField("message", finding.message());
    json.writeStringField("fingerprint", mark.fingerprint());
    json.writeStringField("context", mark.context());
    JsonOutput.writeUnlessEmpty(json, "function", finding.function());
    JsonOutput.writeUnlessEmpty(json, "hint", report.hint(finding));
    writeNotes(finding.trail());
    json.writeEndObject();
  }

  /** Thousands of findings may share one chain, so a chain that comes again is only copied. */
  private void writeNotes(Trail trail) throws IOException {
    Chain chain = trail.notes().isEmpty() ? trail.chain() : null;
    String notes = chain == null ? null : recentChains.get(chain);
    if (notes == null && chain != null && !seenChains.add(chain)) {
      if (recentChains.size() == MAX_RECENT_CHAINS) {
        recentChains.clear();
      }
      notes = JsonOutput.notesOfItem(trail, sources);
      recentChains.put(chain, notes);
    }
    if (notes == null) {
      JsonOutput.writeNotes(json, trail, sources);
    } else {
      json.writeFieldName("notes");
      json.writeRawValue(notes);
    }
  }

  private void writeTotals(Totals totals) throws IOException {
    json.writeObjectFieldStart("units");
    json.writeNumberField("total", totals.units());
    json.writeNumberField("extracted", totals.extracted());
    json.writeNumberField("cached", totals.cached());
    json.writeNumberField("failed", totals.failed());
    json.writeEndObject();
    json.writeNumberField("functions_checked", totals.functions());
  }

  private void writeCauses() throws IOException {
    json.writeArrayFieldStart("root_causes");
    for (RootCause cause : RootCause.rank(report.fresh())) {
      json.writeStartObject();
      json.writeNumberField("count", cause.entries().size());
      json.writeStringField("rule", cause.example().rule());
      JsonOutput.writePosition(json, cause.note().position(), sources);
      json.writeStringField("message", cause.note().message());
      JsonOutput.writeUnlessEmpty(json, "hint", report.hint(cause.example()));
      json.writeArrayFieldStart("fingerprints");
      for (Entry entry : cause.entries()) {
        json.writeString(entry.mark().fingerprint());
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Keeps the findings that were left out, so that this report can be the next baseline. */
  private void writeComparison() throws IOException {
    json.writeObjectFieldStart("baseline");
    json.writeNumberField("new", report.fresh().size());
    json.writeNumberField("fixed", report.fixed());
    writeMarks("known", report.entries().stream().filter(Entry::known).map(Entry::mark).toList());
    writeMarks("unverified", report.unverified());
    json.writeEndObject();
  }

  private void writeMarks(String field, List<Mark> marks) throws IOException {
    json.writeArrayFieldStart(field);
    for (Mark mark : marks) {
      json.writeStartObject();
      json.writeStringField("fingerprint", mark.fingerprint());
      json.writeStringField("file", mark.file());
      json.writeStringField("context", mark.context());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeRecorded() throws IOException {
    json.writeArrayFieldStart("recorded");
    for (Recorded tuple : report.recorded()) {
      json.writeStartObject();
      json.writeStringField("kind", tuple.kind());
      json.writeStringField("subject", tuple.subject());
      json.writeStringField("value", tuple.value());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
