package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.decorum.facts.Log;
import dev.decorum.facts.Position;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Source files in a folder, and a report on them that a test puts together. */
final class Project {
  static final String RULE = "effect-violation";
  static final Totals TOTALS = new Totals(2, 1, 1, 0, 1204);

  final Path folder;
  final Report.Builder report = new Report.Builder();

  Project(Path folder) {
    this.folder = folder;
    report.check(new Check(RULE, Severity.WARNING, "A body breaks its promise.", "Move the call."));
  }

  Path write(String name, String text) throws IOException {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  Position at(String name, int line, int column) {
    return new Position(folder.resolve(name).toString(), line, column);
  }

  Note note(String name, int line, String message) {
    return new Note(at(name, line, 3), message);
  }

  void warn(Position position, String function, String message) {
    warn(position, function, message, null);
  }

  void warn(Position position, String function, String message, Chain chain) {
    Trail trail = new Trail(List.of(), chain);
    report.finding(new Finding(RULE, Severity.WARNING, position, message, function, "", trail));
  }

  static Chain chain(Note... notes) {
    ChainGraph<Integer> graph = new ChainGraph<>();
    for (int i = 0; i < notes.length; i++) {
      graph.step(i, notes[i]);
      graph.next(i, i + 1);
    }
    return graph.from(0).orElseThrow();
  }

  Presentation presentation(boolean colour) {
    return new Presentation(new Sources(folder), colour, "1.2.3", Log.SILENT);
  }

  String render(Format format) throws IOException {
    return render(format, presentation(false));
  }

  String render(Format format, Presentation presentation) throws IOException {
    StringWriter out = new StringWriter();
    format.write(report.build(TOTALS, presentation.sources()), presentation, out);
    return out.toString();
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(render(Format.JSON));
  }

  /** Makes the JSON report of an earlier run this one's baseline. */
  Project since(Project earlier) throws IOException {
    report.baseline(Baseline.read(write("baseline.json", earlier.render(Format.JSON))));
    return this;
  }
}
