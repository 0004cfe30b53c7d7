package dev.decorum.tests;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.decorum.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps the manual true. */
class DocsTest {
  private static final Pattern CONSOLE = Pattern.compile("(?ms)^```console\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\(([^):#\\s]*)(?:#([^)]*))?\\)");
  private static final String OMITTED = "...";

  @TempDir Path scratch;

  /**
   * A {@code console} block holds commands after "$ ", each followed by what a terminal would show.
   * They run in a shell at the repository's root.
   */
  @TestFactory
  List<DynamicTest> examplesPrintWhatTheyShow() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult block : CONSOLE.matcher(Files.readString(page)).results().toList()) {
        for (String example : block.group(1).split("(?m)^(?=\\$ )", -1)) {
          List<String> lines = example.lines().toList();
          int end = 1;
          while (lines.get(end - 1).endsWith("\\")) {
            end++;
          }
          String command = String.join("\n", lines.subList(0, end)).substring(2);
          List<String> expected = lines.subList(end, lines.size());
          String name = page.getFileName() + ": " + command;
          tests.add(dynamicTest(name, () -> assertShows(name, expected, run(command))));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
      for (MatchResult link : LINK.matcher(prose).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("%s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchorsIn(target)).as("%s links to %s", page, target).contains(link.group(2));
        }
      }
    }
  }

  @Test
  void theReferenceIsCurrent() throws IOException {
    assertThat(Files.readString(Decorum.HOME.resolve("docs/reference.md")))
        .withFailMessage("run: ./decorum rules --markdown > docs/reference.md")
        .isEqualTo(Decorum.in(scratch).run("rules", "--markdown").out());
  }

  @Test
  void everyCommandAndOptionIsDocumented() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    List<String> names = new ArrayList<>();
    for (CommandLine command : Commands.tree().getSubcommands().values()) {
      names.add("decorum " + command.getCommandName());
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (!option.hidden() && Stream.of(option.names()).noneMatch(n -> mentions(manual, n))) {
          names.add(option.longestName());
        }
      }
    }
    assertThat(names).filteredOn(name -> !mentions(manual, name)).isEmpty();
  }

  @Test
  void omittedLinesMatchAnyOthersButNothingElseDoes() {
    assertThat(matches(List.of("a", OMITTED, "d"), List.of("a", "b", "c", "d"))).isTrue();
    assertThat(matches(List.of("a", OMITTED), List.of("a"))).isTrue();
    assertThat(matches(List.of("a", OMITTED, "c"), List.of("a", "c", "d"))).isFalse();
    assertThat(matches(List.of("a"), List.of("a", "b"))).isFalse();
  }

  private static boolean mentions(CharSequence text, String name) {
    return Pattern.compile("(?<![\\w-])" + Pattern.quote(name) + "(?![\\w-])").matcher(text).find();
  }

  private static List<String> anchorsIn(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            heading ->
                heading
                    .replaceAll("(?U)^#+ |[^\\w -]", "")
                    .replace(' ', '-')
                    .toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(Decorum.HOME);
        Stream<Path> docs = Files.list(Decorum.HOME.resolve("docs"))) {
      return Stream.concat(top, docs).filter(f -> f.toString().endsWith(".md")).sorted().toList();
    }
  }

  private List<String> run(String command) throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", command)
            .directory(Decorum.HOME.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    shell.environment().merge("PATH", Decorum.HOME.toString(), (path, home) -> home + ":" + path);
    Process process = shell.start();
    assertThat(process.waitFor(5, MINUTES)).as("%s ends", command).isTrue();
    // What happens once on a machine is no part of an example.
    return Files.readAllLines(output).stream()
        .filter(line -> !line.startsWith("decorum: building "))
        .toList();
  }

  private static void assertShows(String name, List<String> expected, List<String> actual) {
    assertThat(matches(expected, actual))
        .withFailMessage(
            "%s%nthe page shows:%n%s%nbut it prints:%n%s",
            name, String.join("\n", expected), String.join("\n", actual))
        .isTrue();
  }

  private static boolean matches(List<String> expected, List<String> actual) {
    if (expected.isEmpty()) {
      return actual.isEmpty();
    }
    List<String> rest = expected.subList(1, expected.size());
    if (!expected.get(0).strip().equals(OMITTED)) {
      return !actual.isEmpty()
          && expected.get(0).stripTrailing().equals(actual.get(0).stripTrailing())
          && matches(rest, actual.subList(1, actual.size()));
    }
    for (int skipped = 0; skipped <= actual.size(); skipped++) {
      if (matches(rest, actual.subList(skipped, actual.size()))) {
        return true;
      }
    }
    return false;
  }
}
