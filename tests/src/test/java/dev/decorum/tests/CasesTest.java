package dev.decorum.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every case under {@code tests/cases}; {@code -Dcases=PREFIX} narrows that to some. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
  private static final Path CASES = Decorum.HOME.resolve("tests/cases");

  /** Shared by all runs, so that each case is parsed once. */
  @TempDir static Path cache;

  static List<String> cases() throws IOException {
    try (Stream<Path> entries = Files.walk(CASES, 2)) {
      return entries
          .filter(entry -> CASES.relativize(entry).getNameCount() == 2 && Case.isCase(entry))
          .map(entry -> CASES.relativize(entry).toString())
          .filter(name -> name.startsWith(System.getProperty("cases", "")))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheMarkedAnswers(String name) throws IOException {
    Case program = Case.read(CASES.resolve(name));
    assertThat(program.hasMarkers()).as("%s has markers", name).isTrue();

    Outcome check = run(program, "check");
    assertFindings(name, program, check);
    Outcome kept = run(program, "check", "-v");
    assertThat(kept.err()).as("second run of %s", name).contains("the cache holds the answer");
    for (String part : List.of("findings", "root_causes", "summary", "recorded")) {
      assertThat(kept.json().get(part))
          .as("kept %s of %s", part, name)
          .isEqualTo(check.json().get(part));
    }
    if (!program.states().isEmpty()) {
      assertAttributes(name, program, run(program, "attributes").json());
    }
    assertThat(run(program, "query", "broken_invariant").json().get("answers"))
        .as("broken invariants in %s", name)
        .isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheSameAnswersOnSouffle(String name) throws IOException {
    assumeTrue(Decorum.hasSouffle(), "needs Soufflé");
    Case program = Case.read(CASES.resolve(name));

    assertThat(run(program, "check", "--engine", "souffle").json().get("findings"))
        .as("findings of %s", name)
        .isEqualTo(run(program, "check").json().get("findings"));
    if (!program.states().isEmpty()) {
      assertThat(run(program, "attributes", "--engine", "souffle").out())
          .as("attributes of %s", name)
          .isEqualTo(run(program, "attributes").out());
    }
  }

  private static void assertFindings(String name, Case program, Outcome check) {
    Set<String> found = new TreeSet<>();
    int status = 0;
    for (JsonNode finding : check.json().get("findings")) {
      String rule = finding.get("rule").asText();
      boolean isNote = finding.get("severity").asText().equals("note");
      status = isNote ? status : 1;
      if (program.wantsRule(rule) || !(isNote || rule.equals("effect-noexcept"))) {
        found.add(placeOf(finding) + " " + rule);
      }
    }
    assertThat(found)
        .as("findings of %s", name)
        .containsExactlyInAnyOrderElementsOf(program.wants());
    assertThat(check.status()).as("exit status of %s: %s", name, check.err()).isEqualTo(status);
  }

  private static void assertAttributes(String name, Case program, JsonNode listing) {
    List<String> faults = new ArrayList<>();
    for (Case.State state : program.states()) {
      List<String> values = new ArrayList<>();
      for (JsonNode function : listing.get("functions")) {
        if (placeOf(function).equals(state.place())) {
          values.add(function.get("attributes").path(state.key()).asText());
        }
      }
      if (!Set.copyOf(values).equals(Set.of(state.value()))) {
        faults.add(state + " but is " + values);
      }
    }
    assertThat(faults).as("attributes of %s", name).isEmpty();
  }

  private static String placeOf(JsonNode entry) {
    return Path.of(entry.get("file").asText()).normalize() + ":" + entry.get("line");
  }

  private static Outcome run(Case program, String... command) {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(List.of("--format", "json", "--cache-dir", cache.toString()));
    words.addAll(program.arguments());
    return Decorum.in(program.folder()).run(words);
  }
}
