package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.decorum.facts.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** Writes SARIF 2.1.0 that stays within what GitHub code scanning accepts. */
final class SarifReport {
  static final int MOST_RESULTS = 25_000;

  /** GitHub takes 10 MB after gzip; the rest is room for another compressor. */
  private static final int LARGEST_COMPRESSED = 9_500_000;

  private static final int MOST_RELATED_LOCATIONS = 100;
  private static final int LONGEST_NAME = 255;
  private static final int LONGEST_DESCRIPTION = 1024;
  private static final int LONGEST_MESSAGE = 4096;

  /** Fewer locations than this cannot reach the limit on size, so that is not measured. */
  private static final int SURELY_FEW_LOCATIONS = 2_000;

  private final Report report;
  private final String version;
  private final List<Entry> results;
  private final SarifPaths paths;
  private final SortedMap<String, Check> rules;
  private final Map<String, Integer> ruleIndexes = new HashMap<>();
  private int resultsWithTrails;

  private SarifReport(Report report, Presentation presentation) {
    this.report = report;
    version = presentation.version();
    results =
        report.fresh().stream()
            .sorted(
                Comparator.comparing(
                    (Entry entry) -> entry.finding().severity(), Comparator.reverseOrder()))
            .limit(MOST_RESULTS)
            .toList();
    resultsWithTrails = results.size();
    paths =
        new SarifPaths(
            presentation.sources().workingDirectory(),
            results.stream().map(entry -> entry.finding().position().file()).distinct().toList());
    rules = new TreeMap<>();
    results.forEach(entry -> rules.put(entry.finding().rule(), report.check(entry.finding())));
    rules.keySet().forEach(rule -> ruleIndexes.put(rule, ruleIndexes.size()));
  }

  static void write(Report report, Presentation presentation, Writer out) throws IOException {
    SarifReport sarif = new SarifReport(report, presentation);
    sarif.dropTrailsUntilItFits();
    sarif.writeTo(out);
    sarif.omissions().forEach(presentation.log()::notice);
  }

  private void dropTrailsUntilItFits() throws IOException {
    long locations =
        results.stream().mapToLong(entry -> 1 + entry.finding().trail().steps().size()).sum();
    while (locations > SURELY_FEW_LOCATIONS
        && resultsWithTrails > 0
        && compressedSize() > LARGEST_COMPRESSED) {
      resultsWithTrails /= 2;
    }
  }

  private int compressedSize() throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(new GZIPOutputStream(compressed), UTF_8)) {
      writeTo(out);
    }
    return compressed.size();
  }

  private List<String> omissions() {
    List<String> omissions = new ArrayList<>();
    if (results.size() < report.fresh().size()) {
      omissions.add(
          "SARIF holds the gravest %s of %s, the most that GitHub takes; --format json has all"
              .formatted(
                  Words.number(results.size()), Words.count(report.fresh().size(), "finding")));
    }
    if (resultsWithTrails < results.size()) {
      omissions.add(
          "SARIF holds the chains of the first %s only, to stay within GitHub's 10 MB"
              .formatted(Words.count(resultsWithTrails, "result")));
    }
    return omissions;
  }

  private void writeTo(Writer out) throws IOException {
    try (JsonGenerator json = JsonOutput.readable(out)) {
      json.writeStartObject();
      json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
      json.writeStringField("version", "2.1.0");
      json.writeArrayFieldStart("runs");
      json.writeStartObject();
      writeTool(json);
      writeInvocation(json);
      json.writeStringField("columnKind", "unicodeCodePoints");
      json.writeArrayFieldStart("results");
      for (int i = 0; i < results.size(); i++) {
        writeResult(json, results.get(i), i < resultsWithTrails);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeEndArray();
      json.writeEndObject();
    }
  }

  private void writeTool(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "Decorum");
    json.writeStringField("version", version);
    json.writeArrayFieldStart("rules");
    for (Check check : rules.values()) {
      json.writeStartObject();
      json.writeStringField("id", check.rule());
      json.writeStringField("name", clipped(check.rule(), LONGEST_NAME));
      String help = check.help().isEmpty() ? check.summary() : check.help();
      writeText(json, "shortDescription", clipped(check.summary(), LONGEST_DESCRIPTION));
      String full = (check.summary() + " " + check.help()).strip();
      writeText(json, "fullDescription", clipped(full, LONGEST_DESCRIPTION));
      writeText(json, "help", help);
      json.writeObjectFieldStart("defaultConfiguration");
      json.writeStringField("level", check.severity().label());
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  private void writeInvocation(JsonGenerator json) throws IOException {
    List<String> notifications = new ArrayList<>(omissions());
    int failed = report.totals().failed();
    if (failed > 0) {
      notifications.add(Words.count(failed, "unit") + " could not be analyzed in full");
    }
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", failed == 0);
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (String notification : notifications) {
      json.writeStartObject();
      json.writeStringField("level", "warning");
      writeMessage(json, notification);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeResult(JsonGenerator json, Entry entry, boolean withTrail) throws IOException {
    Finding finding = entry.finding();
    json.writeStartObject();
    json.writeStringField("ruleId", finding.rule());
    json.writeNumberField("ruleIndex", Objects.requireNonNull(ruleIndexes.get(finding.rule())));
    json.writeStringField("level", finding.severity().label());
    writeMessage(json, finding.message());
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    writePhysicalLocation(json, finding.position());
    json.writeEndObject();
    json.writeEndArray();
    // The only key that GitHub reads. Without it, GitHub would hash the source lines instead.
    json.writeObjectFieldStart("partialFingerprints");
    json.writeStringField("primaryLocationLineHash", entry.mark().fingerprint());
    json.writeEndObject();
    if (report.compared()) {
      json.writeStringField("baselineState", "new");
    }
    if (withTrail) {
      writeRelatedLocations(json, finding.trail().notes());
      writeCodeFlow(json, finding);
    }
    json.writeEndObject();
  }

  private void writeRelatedLocations(JsonGenerator json, List<Note> notes) throws IOException {
    if (notes.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("relatedLocations");
    for (int i = 0; i < Math.min(notes.size(), MOST_RELATED_LOCATIONS); i++) {
      json.writeStartObject();
      json.writeNumberField("id", i + 1);
      writeNote(json, notes.get(i));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeCodeFlow(JsonGenerator json, Finding finding) throws IOException {
    Chain chain = finding.trail().chain();
    if (chain == null) {
      return;
    }
    List<Note> flow = new ArrayList<>(List.of(new Note(finding.position(), finding.message())));
    chain.shortened().forEach(step -> flow.add(step.note()));
    json.writeArrayFieldStart("codeFlows");
    json.writeStartObject();
    json.writeArrayFieldStart("threadFlows");
    json.writeStartObject();
    json.writeArrayFieldStart("locations");
    for (Note note : flow) {
      json.writeStartObject();
      json.writeObjectFieldStart("location");
      writeNote(json, note);
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void writeNote(JsonGenerator json, Note note) throws IOException {
    writePhysicalLocation(json, note.position());
    writeMessage(json, note.message());
  }

  private void writePhysicalLocation(JsonGenerator json, Position position) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    String uri = paths.uri(position.file());
    json.writeStringField("uri", uri);
    if (!uri.startsWith("file:")) {
      json.writeStringField("uriBaseId", "%SRCROOT%");
    }
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, position.line()));
    json.writeNumberField("startColumn", Math.max(1, position.column()));
    json.writeEndObject();
    json.writeEndObject();
  }

  /** Viewers would read {@code [text](target)} as a link, and <code>{0}</code> as a placeholder. */
  private static void writeMessage(JsonGenerator json, String message) throws IOException {
    String text = clipped(message, LONGEST_MESSAGE).replace("{", "{{").replace("}", "}}");
    writeText(
        json, "message", text.contains("](") ? text.replaceAll("[\\\\\\[\\]]", "\\\\$0") : text);
  }

  private static void writeText(JsonGenerator json, String field, String text) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("text", text.isBlank() ? "(no text)" : text);
    json.writeEndObject();
  }

  private static String clipped(String text, int longest) {
    return Words.clipped(PlainText.of(text), longest);
  }
}
