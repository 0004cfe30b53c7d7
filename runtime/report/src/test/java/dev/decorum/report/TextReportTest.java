package dev.decorum.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.facts.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReportTest {
  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void showsFindingsTheirChainsAndTheSharedCause() throws IOException {
    project.write("mixer.c", "void render() {\n  log();\n}\nvoid mix() { log(); }\n");
    project.write("log.c", "void log() {\n  malloc(1);\n}\n");
    Chain chain = Project.chain(project.note("log.c", 2, "'log' calls 'malloc'"));
    project.warn(project.at("mixer.c", 4, 14), "mix", "'mix' calls 'log'", chain);
    project.warn(project.at("mixer.c", 2, 3), "render", "'render' calls 'log'", chain);
    project.report.summary(2, "Second.");
    project.report.summary(1, "First.");

    assertThat(project.render(Format.TEXT))
        .isEqualTo(
            """
            mixer.c:2:3: warning: 'render' calls 'log' [effect-violation]
                2 |   log();
                  |   ^
            log.c:2:3: note: 'log' calls 'malloc'
                2 |   malloc(1);
                  |   ^
              hint: Move the call.

            mixer.c:4:14: warning: 'mix' calls 'log' [effect-violation]
                4 | void mix() { log(); }
                  |              ^
            log.c:2:3: note: 'log' calls 'malloc'
                2 |   malloc(1);
                  |   ^
              hint: Move the call.

            Root causes that several findings share:
              2 findings  log.c:2:3: 'log' calls 'malloc'
            Mending a cause removes its findings, except those that have a further cause behind it.

            First.
            Second.
            Checked 2 units and 1,204 functions: 2 warnings.
            """);
  }

  @Test
  void stepsAtOnePositionQuoteTheirLineOnce() throws IOException {
    project.write("loop.c", "for (v : all);\n");
    Chain chain =
        Project.chain(project.note("loop.c", 1, "begin"), project.note("loop.c", 1, "end"));
    project.warn(project.at("mixer.c", 1, 1), "mix", "loops", chain);

    assertThat(project.render(Format.TEXT))
        .contains("note: begin", "note: end")
        .containsOnlyOnce("for (v : all);");
  }

  @Test
  void ofTwoCausesOfOneSizeTheOneWithAChainRanksFirst() throws IOException {
    project.warn(project.at("a.c", 1, 1), "mix", "lacks a keyword");
    project.warn(
        project.at("z.c", 1, 1), "mix", "calls", Project.chain(project.note("z.c", 2, "locks")));

    assertThat(project.json().get("root_causes").findValuesAsText("message"))
        .containsExactly("locks", "lacks a keyword");
  }

  @Test
  void onlyTheLastStepInALibraryShowsItsSource() throws IOException {
    project.write("vector", "grow();\nallocate();\n");
    ChainGraph<Integer> graph = new ChainGraph<>();
    for (int line : new int[] {1, 2}) {
      graph.step(line, project.note("vector", line, "step " + line));
      graph.inLibrary(line);
    }
    graph.next(1, 2);
    project.warn(project.at("mixer.c", 1, 1), "mix", "grows", graph.from(1).orElseThrow());

    assertThat(project.render(Format.TEXT))
        .contains("step 1", "step 2", "allocate();")
        .doesNotContain("grow();");
  }

  @Test
  void aCleanRunSaysWhatWasChecked() throws IOException {
    assertThat(project.render(Format.TEXT))
        .isEqualTo("Checked 2 units and 1,204 functions: no findings.\n");
  }

  static Stream<byte[]> encodings() {
    String text = "// café\n\t/* é */ f();\n";
    return Stream.of(
        text.getBytes(UTF_8),
        text.getBytes(ISO_8859_1),
        text.stripTrailing().getBytes(UTF_8),
        ("\uFEFF" + text).getBytes(UTF_8),
        ("\uFEFF" + text).getBytes(UTF_16LE),
        text.replace("\n", "\r\n").getBytes(UTF_8),
        text.replace("\n", "\r").getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void theCaretIsTheSameInEveryEncoding(byte[] source) throws IOException {
    project.write("a.c", source);
    project.warn(project.at("a.c", 2, 10), "", "m");

    assertThat(project.render(Format.TEXT))
        .contains("    2 |         /* é */ f();\n      |                 ^\n");
  }

  static Stream<Arguments> lines() {
    return Stream.of(
        Arguments.of("a\tb\tf", 5, 16),
        Arguments.of("日本語 f", 5, 7),
        Arguments.of("日\tf", 3, 8),
        Arguments.of("🎵 f", 3, 3),
        Arguments.of("e\u0301 f", 4, 2),
        Arguments.of("\u001B f", 3, 9),
        Arguments.of("f", 0, 0),
        Arguments.of("f", 99, 1));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void theCaretCountsTheCellsOfATerminal(String line, int column, int cells) {
    assertThat(Snippet.of(line, column).caret()).isEqualTo(cells);
  }

  @Test
  void aVeryLongLineIsCutAroundTheCaret() {
    Snippet snippet = Snippet.of("a".repeat(50_000) + "X" + "b".repeat(50_000), 50_001);

    assertThat(snippet.text()).hasSizeLessThan(210).startsWith("...a").endsWith("b...");
    assertThat(snippet.text().charAt(snippet.caret())).isEqualTo('X');
  }

  @ParameterizedTest
  @ValueSource(strings = {"/no/such/file.c", "/dev/zero", "/", "nul\0.c"})
  void anUnreadableSourceOnlyLosesItsSnippet(String file) throws IOException {
    project.warn(new Position(file, 1, 1), "", "m");

    assertThat(project.render(Format.TEXT)).contains(":1:1: warning: m").doesNotContain("^");
  }

  @ParameterizedTest
  @EnumSource
  void noTextReachesATerminalAsAControl(Format format) throws IOException {
    String odd = "\u001B[2J\u009B\u202E\u2066\u0007\u007F\r";
    project.write(odd + ".c", odd + "\n");
    project.warn(project.at(odd + ".c", 1, 1), odd, odd, Project.chain(project.note("b", 1, odd)));
    project.report.summary(1, odd);

    assertThat(project.render(format)).doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\n]]");
  }

  @Test
  void colourAddsCodesAndNothingElse() throws IOException {
    project.write("a.c", "f();\n");
    project.warn(project.at("a.c", 1, 1), "", "m");
    String coloured = project.render(Format.TEXT, project.presentation(true));

    assertThat(coloured).contains("\u001B[1;35mwarning:\u001B[0m");
    assertThat(coloured.replaceAll("\u001B\\[[0-9;]+m", "")).isEqualTo(project.render(Format.TEXT));
  }
}
