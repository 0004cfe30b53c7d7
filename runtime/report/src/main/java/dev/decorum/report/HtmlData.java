package dev.decorum.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.decorum.facts.Position;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Writes what the HTML page shows, in the form that {@code model.js} describes. Texts, steps and
 * files are written once and referred to by number, since chains share most of them.
 */
final class HtmlData {
  private static final int CONTEXT_LINES = 6;
  private static final int LONGEST_SHADE = 400;
  private static final int LONGEST_LINE = 500;

  private final Report report;
  private final Presentation presentation;
  private final JsonGenerator json;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<Step, Integer> steps = new LinkedHashMap<>();
  private final Map<String, ShownFile> files = new LinkedHashMap<>();

  private record ShownFile(int index, SortedSet<Integer> lines) {}

  HtmlData(Report report, Presentation presentation, JsonGenerator json) {
    this.report = report;
    this.presentation = presentation;
    this.json = json;
  }

  void write() throws IOException {
    json.writeStartObject();
    writeRun();
    writeCauses();
    writeSteps();
    writeShades();
    writeFiles();
    writeTexts("texts", texts.keySet());
    json.writeEndObject();
  }

  private void writeRun() throws IOException {
    String folder = presentation.sources().workingDirectory().toString();
    json.writeStringField("project", Sources.baseName(folder));
    json.writeStringField("version", presentation.version());
    json.writeStringField("coverage", TextReport.coverage(report.totals()));
    json.writeNumberField("failed", report.totals().failed());
    json.writeBooleanField("compared", report.compared());
    json.writeNumberField("fixed", report.fixed());
    json.writeStringField("caveat", RootCause.CAVEAT);
    writeTexts("summary", report.summary());
  }

  private void writeCauses() throws IOException {
    json.writeArrayFieldStart("causes");
    for (RootCause cause : RootCause.rank(report.entries())) {
      json.writeStartObject();
      json.writeNumberField("step", step(new Step(cause.note(), Step.Kind.LINK, "")));
      json.writeArrayFieldStart("findings");
      for (Entry entry : cause.entries()) {
        writeFinding(entry);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeFinding(Entry entry) throws IOException {
    Finding finding = entry.finding();
    json.writeStartObject();
    json.writeStringField("id", entry.mark().fingerprint());
    json.writeNumberField("rule", text(finding.rule()));
    json.writeNumberField("severity", text(finding.severity().label()));
    json.writeNumberField("hint", text(report.hint(finding)));
    json.writeBooleanField("isNew", report.compared() && !entry.known());
    json.writeArrayFieldStart("steps");
    Note own = new Note(finding.position(), finding.message());
    json.writeNumber(step(new Step(own, Step.Kind.LINK, finding.function())));
    for (Step step : finding.trail().steps()) {
      json.writeNumber(step(step));
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void writeSteps() throws IOException {
    json.writeArrayFieldStart("steps");
    for (Step step : steps.keySet()) {
      Position at = step.note().position();
      writeNumbers(
          show(at.file(), at.line(), at.line()),
          at.line(),
          at.column(),
          text(step.note().message()),
          text(step.function()),
          text(step.kind().name().toLowerCase(Locale.ROOT)));
    }
    json.writeEndArray();
  }

  private void writeShades() throws IOException {
    json.writeArrayFieldStart("shades");
    for (Shade shade : report.shades()) {
      int file = show(shade.file(), shade.firstLine(), shade.lastLine());
      writeNumbers(file, shade.firstLine(), shade.lastLine(), text(shade.kind()));
    }
    json.writeEndArray();
  }

  private void writeFiles() throws IOException {
    json.writeArrayFieldStart("files");
    for (Map.Entry<String, ShownFile> file : files.entrySet()) {
      List<String> lines = presentation.sources().lines(file.getKey());
      json.writeStartObject();
      json.writeStringField("path", presentation.sources().shown(file.getKey()));
      json.writeObjectFieldStart("lines");
      for (int number : file.getValue().lines().subSet(1, lines.size() + 1)) {
        String line = Words.clipped(lines.get(number - 1), LONGEST_LINE);
        json.writeStringField(Integer.toString(number), line);
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Asks for these lines and those around them, and returns the file's number. */
  private int show(String file, int firstLine, int lastLine) {
    ShownFile shown =
        files.computeIfAbsent(file, unused -> new ShownFile(files.size(), new TreeSet<>()));
    long span = Math.min((long) lastLine - firstLine, LONGEST_SHADE);
    for (int offset = -CONTEXT_LINES; offset <= span + CONTEXT_LINES; offset++) {
      shown.lines().add(firstLine + offset);
    }
    return shown.index();
  }

  private int text(String text) {
    return texts.computeIfAbsent(text, unused -> texts.size());
  }

  private int step(Step step) {
    return steps.computeIfAbsent(step, unused -> steps.size());
  }

  private void writeNumbers(int... numbers) throws IOException {
    json.writeArray(numbers, 0, numbers.length);
  }

  private void writeTexts(String field, Collection<String> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
