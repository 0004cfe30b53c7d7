package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
  final Conclusions.Builder report = new Conclusions.Builder();
  Baseline baseline;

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

  Report build(Sources sources) {
    Conclusions conclusions = report.build();
    return new Report(
        conclusions, Prints.of(conclusions.findings(), sources), baseline, TOTALS, sources);
  }

  String render(Format format) throws IOException {
    return render(format, presentation(false));
  }

  /** Also holds every report of every test to being the same after a way through the cache. */
  String render(Format format, Presentation presentation) throws IOException {
    StringWriter out = new StringWriter();
    format.write(build(presentation.sources()), presentation, out);

    Packer packer = new Packer();
    packer.conclusions(report.build());
    packer.prints(Prints.of(report.build().findings(), presentation.sources()));
    Unpacker in = new Unpacker(packer.bytes());
    StringWriter again = new StringWriter();
    Presentation quiet =
        new Presentation(
            presentation.sources(), presentation.colour(), presentation.version(), Log.SILENT);
    format.write(
        new Report(in.conclusions(), in.prints(), baseline, TOTALS, presentation.sources()),
        quiet,
        again);
    assertThat(again).as("the report after packing").hasToString(out.toString());
    return out.toString();
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(render(Format.JSON));
  }

  /** Makes the JSON report of an earlier run this one's baseline. */
  Project since(Project earlier) throws IOException {
    baseline = Baseline.read(write("baseline.json", earlier.render(Format.JSON)));
    return this;
  }
}
