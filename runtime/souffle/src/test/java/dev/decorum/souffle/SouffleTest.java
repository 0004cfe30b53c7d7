package dev.decorum.souffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.Tuples;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SouffleTest {
  private static final List<String> SYMBOLS =
      List.of(
          "",
          "a\tb",
          "a\nb",
          "a\r\nb",
          "a\r",
          "\n",
          "\"",
          "\"\"",
          "\\",
          "\\\"",
          "a,\"b\"\n",
          "größe 😀");
  private static final String ECHO =
      """
      .decl said(n: number, text: symbol)
      .input said
      .decl echo(n: number, text: symbol)
      .output echo
      echo(n, cat(text, text)) :- said(n, text).
      """;

  @TempDir Path folder;
  private Souffle souffle;

  @BeforeEach
  void findSouffle() {
    try {
      souffle = Souffle.find(System.getenv(), folder);
    } catch (DatalogException none) {
      abort("needs Soufflé");
    }
  }

  @Test
  void anySymbolSurvivesTheTrip() throws IOException {
    assertEchoes(souffle, rules("it's \"here\".dl", ECHO));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void anIncludedFileMayHaveAnotherEncodingAndLineEnd(String charset) throws IOException {
    String text = "\uFEFF" + ECHO.replace("\n", "\r\n");
    Files.writeString(folder.resolve("windows.dl"), text, Charset.forName(charset));
    assertEchoes(souffle, rules("echo.dl", ".include \"windows.dl\"\n"));
  }

  @Test
  void aCompiledProgramIsKeptForTheNextRun() throws IOException {
    Path programs = folder.resolve("programs");
    RuleSources rules = rules("echo.dl", ECHO);

    assertEchoes(souffle.compilingInto(programs), rules);
    List<Object> first = filesIn(programs);
    assertEchoes(souffle.compilingInto(programs), rules);

    assertThat(filesIn(programs)).hasSize(1).isEqualTo(first);
  }

  @Test
  void everyKindOfValueComesBack() throws IOException {
    RuleSources rules =
        rules(
            "kinds.dl",
            """
            .type Pair = [n: number, s: symbol]
            .decl all(n: number, u: unsigned, f: float, p: Pair)
            all(-1, 4000000000, 0.5, [1, "x"]).
            .decl holds()
            holds().
            .decl fails()
            """);

    Solution solution = souffle.newRun(rules).want(List.of("all", "holds", "fails")).solve();

    assertThat(IntStream.range(0, 4).mapToObj(i -> solution.tuples("all").text(0, i)))
        .containsExactly("-1", "4000000000", "0.5", "[1, \"x\"]");
    assertThat(solution.tuples("holds").size()).isEqualTo(1);
    assertThat(solution.tuples("fails").size()).isZero();
  }

  @Test
  void soufflesErrorsPointIntoTheRuleFile() throws IOException {
    RuleSources rules = rules("echo.dl", ECHO);
    // The embedded checker has passed the file, so only Soufflé sees this.
    Files.writeString(folder.resolve("echo.dl"), ECHO + "echo(1, 2).\n");

    assertThatThrownBy(() -> souffle.newRun(rules).solve())
        .isInstanceOf(DatalogException.class)
        .hasMessageContaining(folder.resolve("echo.dl") + ":6");
  }

  private RuleSources rules(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    return new RuleSources(Program.loader().file(file).load(), List.of(file), folder, null);
  }

  private static void assertEchoes(Souffle engine, RuleSources rules) {
    int[] cells = IntStream.range(0, 2 * SYMBOLS.size()).map(i -> i / 2).toArray();

    Tuples echo =
        engine
            .newRun(rules)
            .symbols(SYMBOLS)
            .input("said", cells, SYMBOLS.size())
            .solve()
            .tuples("echo");

    Map<Integer, String> heard = new HashMap<>();
    IntStream.range(0, echo.size()).forEach(row -> heard.put(echo.get(row, 0), echo.text(row, 1)));
    assertThat(IntStream.range(0, echo.size()).mapToObj(heard::get))
        .containsExactlyElementsOf(SYMBOLS.stream().map(symbol -> symbol + symbol).toList());
  }

  /** Returns the files' identities, which a second compilation would change. */
  private static List<Object> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      List<Object> identities = new ArrayList<>();
      for (Path file : files.toList()) {
        identities.add(Files.getAttribute(file, "fileKey"));
      }
      return identities;
    }
  }
}
