package dev.decorum.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.decorum.cli.Commands;
import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.ProgramLoader;
import dev.decorum.datalog.Tuples;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** What programs and stored files of earlier releases rely on; see {@code tests/released}. */
class ReleasedTest {
  private static final Path RELEASED = Decorum.HOME.resolve("tests/released");
  private static final Path FIRST = RELEASED.resolve("1");
  private static final Path SCHEMA = Decorum.HOME.resolve("rules/schema");
  private static final String RESERVED_NAMES =
      "(core|c|clang|effect|model|optnone|d|swift)_.*|effects\\..*";

  private static Program packs;

  @BeforeAll
  static void loadThePacks() throws IOException {
    ProgramLoader loader = Program.loader();
    try (Stream<Path> languages = Files.list(Decorum.HOME.resolve("rules/languages"))) {
      languages.sorted().forEach(loader::file);
    }
    packs = loader.load();
  }

  @Test
  void theInterfaceOnlyGrows() throws IOException {
    List<String> released = Files.readAllLines(RELEASED.resolve("interface.txt"));
    Set<String> current = currentInterface();

    assertThat(released).filteredOn(line -> !current.contains(line)).as("gone").isEmpty();
    assertThat(current)
        .filteredOn(line -> !released.contains(line))
        .as("new; add them to tests/released/interface.txt")
        .isEmpty();
  }

  @Test
  void thePacksTakeNoNameThatAUsersFileMayHave() {
    assertThat(packs.relations())
        .filteredOn(relation -> !isInSchema(relation))
        .extracting(Declaration::name)
        .allMatch(name -> name.matches(RESERVED_NAMES));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "1.bundle 2.bundle"})
  void aStoredProjectKeepsItsFindingsAndItsFields(String paths) throws IOException {
    JsonNode stored = new ObjectMapper().readTree(FIRST.resolve("baseline.json").toFile());

    JsonNode report = check(paths).json();
    JsonNode comparison = check(paths + " --baseline baseline.json").json();

    assertThat(report.get("findings").findValuesAsText("fingerprint"))
        .isNotEmpty()
        .isEqualTo(stored.get("findings").findValuesAsText("fingerprint"));
    assertThat(fields("", report)).containsAll(fields("", stored));
    assertThat(comparison.get("findings")).isEmpty();
    assertThat(comparison.at("/baseline/known")).hasSameSizeAs(stored.get("findings"));
  }

  private static Outcome check(String words) {
    return Decorum.in(FIRST).run(("check --format json --no-cache " + words).split(" ", -1));
  }

  /** Returns the path and the type of every value. */
  private static List<String> fields(String path, JsonNode node) {
    List<String> fields = new ArrayList<>(List.of(path + " " + node.getNodeType()));
    if (node.isArray()) {
      node.forEach(element -> fields.addAll(fields(path + "[]", element)));
    }
    for (var field : node.properties()) {
      fields.addAll(fields(path + "." + field.getKey(), field.getValue()));
    }
    return fields;
  }

  private static Set<String> currentInterface() {
    Set<String> lines = new TreeSet<>();
    for (CommandLine command : Commands.tree().getSubcommands().values()) {
      String name = "command " + command.getCommandName();
      lines.add(name);
      command.getCommandSpec().optionsMap().entrySet().stream()
          .filter(option -> !option.getValue().hidden())
          .forEach(option -> lines.add(name + " " + option.getKey()));
    }
    Tuples checks = packs.newRun().want(List.of("check")).solve().tuples("check");
    for (int row = 0; row < checks.size(); row++) {
      lines.add("check " + checks.text(row, 0));
    }
    for (Declaration relation : packs.relations()) {
      if (isInSchema(relation)) {
        String types = relation.attributes().stream().map(Attribute::type).collect(joining(", "));
        lines.add("relation " + relation.name() + "(" + types + ")");
      }
    }
    return lines;
  }

  private static boolean isInSchema(Declaration relation) {
    return Path.of(relation.location().file()).toAbsolutePath().normalize().startsWith(SCHEMA);
  }
}
