package dev.decorum.tests.optnone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Case;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For each optnone case, what {@code cc} compiles is what {@code attributes} lists. */
@Execution(ExecutionMode.CONCURRENT)
class CasesInIrTest {
  private static final Path CASES = Decorum.HOME.resolve("tests/cases/optnone");

  static List<String> cases() throws IOException {
    try (Stream<Path> entries = Files.list(CASES)) {
      return entries.filter(Case::isCase).map(each -> "" + each.getFileName()).sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void optnoneIsOnExactlyTheListedFunctions(String name) throws IOException {
    Case program = Case.read(CASES.resolve(name));
    List<String> words = program.arguments();
    int dashes = words.indexOf("--");
    List<String> flags = dashes < 0 ? List.of() : words.subList(dashes + 1, words.size());
    List<String> errors =
        program.wants().stream()
            .filter(want -> want.matches(".* optnone-(malformed|in-function)"))
            .map(want -> want.substring(0, want.indexOf(' ')))
            .toList();

    int decorated = 0;
    for (String unit : words.stream().filter(word -> word.matches(".*\\.(c|cpp|m)")).toList()) {
      Outcome compile =
          Terminal.in(program.folder())
              .with("DECORUM_CC_FACTS", "off")
              .through(Terminal.LAUNCHER, "cc", "clang-22", unit)
              .run(Stream.concat(Emitted.TO_IR.stream(), flags.stream()).toList());

      assertThat(compile.err().lines().filter(line -> line.contains(": error: ")))
          .map(line -> line.replaceFirst(":\\d+: error: .*", ""))
          .containsExactlyInAnyOrderElementsOf(errors);
      assertThat(compile.status()).as(compile.err()).isEqualTo(errors.isEmpty() ? 0 : 1);
      assertThat(compile.err()).doesNotContain("unknown pragma");
      if (!errors.isEmpty()) {
        assertThat(compile.out()).isEmpty();
        return;
      }
      decorated += compare(Emitted.in(compile.out()), listed(program.folder(), unit, flags));
    }
    assertThat(decorated).isPositive();
  }

  /** Returns how many functions are optnone. */
  private static int compare(List<Emitted> module, Map<String, Set<Boolean>> listed) {
    assertThat(module).isNotEmpty();
    for (Emitted function : module) {
      assertThat(function.place().isEmpty() ? Set.of(false) : listed.get(function.place()))
          .as("what is listed for %s", function)
          .containsExactly(function.isOptnone());
    }
    List<Emitted> decorated = module.stream().filter(Emitted::isOptnone).toList();
    assertThat(decorated).allMatch(function -> function.attributes().contains("noinline"));
    return decorated.size();
  }

  /** Analyzes one unit alone, since two may disagree about an inline function. */
  private static Map<String, Set<Boolean>> listed(Path folder, String unit, List<String> flags) {
    List<String> words =
        new ArrayList<>(List.of("attributes", "--no-cache", "--format", "json", unit, "--"));
    words.addAll(flags);
    Map<String, Set<Boolean>> listed = new HashMap<>();
    for (JsonNode function : Decorum.in(folder).run(words).json().get("functions")) {
      String place =
          Path.of(function.get("file").asText()).getFileName() + ":" + function.get("line");
      listed
          .computeIfAbsent(place, key -> new HashSet<>())
          .add(function.at("/attributes/optnone").asText().equals("yes"));
    }
    return listed;
  }
}
