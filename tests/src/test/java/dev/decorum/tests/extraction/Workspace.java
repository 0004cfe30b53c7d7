package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the tests of extraction do with files and reports. */
final class Workspace {
  /** Declares what a test's sources call, and the constraint in a form that GCC passes over. */
  static final String PRELUDE =
      """
      #pragma once
      #ifdef __clang__
      #define REALTIME __attribute__((nonblocking))
      #else
      #define REALTIME
      #endif
      void elsewhere(void);
      """;

  private Workspace() {}

  /** Returns an entry of a compilation database. The command is a string, or a list of words. */
  static Map<String, Object> entry(Object directory, String file, Object command) {
    String key = command instanceof List<?> ? "arguments" : "command";
    return Map.of("directory", directory.toString(), "file", file, key, command);
  }

  static String database(List<Map<String, Object>> entries) {
    return new ObjectMapper().valueToTree(entries).toPrettyString();
  }

  static Outcome check(Decorum decorum, String... words) {
    List<String> command = new ArrayList<>(List.of("check", "--format", "json", "-j", "2", "-v"));
    command.addAll(List.of(words));
    return decorum.run(command);
  }

  /** Returns "file:line" for each violation of a run in which every unit compiled. */
  static List<String> violations(Outcome run) {
    assertThat(run.status()).as("%s", run).isLessThan(2);
    String rule = " effect-violation";
    return run.findings().stream()
        .filter(finding -> finding.endsWith(rule))
        .map(finding -> finding.replace(rule, ""))
        .toList();
  }

  static int units(Outcome run, String kind) {
    return run.json().get("units").get(kind).asInt();
  }

  /** Returns a JSON report without the counts that say where its facts came from. */
  static String report(Outcome run) {
    assertThat(run.out()).as("%s", run).contains("\"findings\"");
    return run.out().replaceFirst("\"extracted\": \\d+, \"cached\": \\d+, ", "");
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** Returns the files of a cache that hold answers, as against facts. */
  static List<Path> answersIn(Path cache) {
    return Stream.of(cache.resolve("v1").toFile().listFiles((in, name) -> name.endsWith(".answer")))
        .map(File::toPath)
        .toList();
  }

  /** Returns each file under a folder, with the time at which it was last written. */
  static Map<Path, FileTime> snapshot(Path folder) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path file : filesIn(folder)) {
      times.put(file, Files.getLastModifiedTime(file));
    }
    return times;
  }
}
