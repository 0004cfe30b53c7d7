package dev.decorum.tests.cli;

import static dev.decorum.tests.cli.Project.VIOLATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void aProgramThatPromisesNothingIsNotCalledVerified() {
    String remark = "No effect was verified";

    assertThat(decorum.run("check", "src/bus.c").out()).contains(remark);
    decorum.write("src/mixer.c", Project.MIXER.replace("grow();", ""));
    assertThat(decorum.run("check").out()).contains("no findings").doesNotContain(remark);
  }

  @Test
  void aDatabaseThatGoesUnusedIsPointedOut() {
    decorum.write("build/compile_commands.json", "[]");

    assertThat(decorum.run("check").err()).contains("flags are not used; pass -p build");
    assertThat(decorum.run("check", "--", "-Isrc").err()).isEmpty();
    assertThat(decorum.run("check", "-p", ".").err()).contains("did you mean -p", "/build?");
  }

  @Test
  void showsTheFindingItsChainAndTheTotals() {
    Outcome check = decorum.run("check");

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .containsSubsequence(
            "src/mixer.c:4:3: warning:", "[effect-violation]", "src/bus.c:5:19", "Checked 2 units")
        .doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource({
    "--fail-on warning, 1",
    "--fail-on error, 0",
    "--fail-on never, 0",
    "--disable effect-violation, 0",
    "--disable d-unresolved, 1"
  })
  void exitStatusFollowsTheOptions(String options, int status) {
    assertThat(decorum.run(("check " + options).split(" ")).status()).isEqualTo(status);
  }

  @Test
  void wordsAfterTwoDashesReachTheCompilerUntouched() {
    decorum.write("src/flag.c", "#ifndef ON\n#error off\n#endif\n").write("flags", "-DON");

    assertThat(decorum.run("check", "src/flag.c").status()).isEqualTo(2);
    assertThat(decorum.run("check", "src/flag.c", "--", "-DON", "-v").status()).isZero();
    assertThat(decorum.run("check", "src/flag.c", "--", "@flags").status()).isZero();
  }

  @Test
  void aUnitThatDoesNotCompileLeavesTheOthersReported() {
    decorum.write("src/broken.c", "int f( {\n");

    Outcome check = decorum.run("check", "--format", "json", "--fail-on", "never");
    Outcome attributes = decorum.run("attributes");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.findings()).contains("src/broken.c:1 compile-error", VIOLATION);
    assertThat(check.json().at("/units/failed").asInt()).isEqualTo(1);
    assertThat(attributes.status()).isEqualTo(2);
    assertThat(attributes.out()).contains("render");
    assertThat(attributes.err()).contains("src/broken.c:1:", "1 of 3 units did not compile");
  }

  @Test
  void aSourceThatClangCannotDecodeIsBlamedItself() throws IOException {
    Files.writeString(folder.resolve("wide.c"), "int x;\n", StandardCharsets.UTF_16);

    assertThat(decorum.run("check", "wide.c").out()).startsWith("wide.c:1:1: error: UTF-16");
  }

  @Test
  void aBaselineLeavesOnlyWhatIsNew() {
    decorum.run("check", "--format", "json", "-o", "old.json");
    assertThat(decorum.run("check", "--baseline", "old.json").status()).isZero();

    decorum.write("src/mixer.c", Project.MIXER.replace("grow();", "grow();\n  grow();"));
    Outcome check = decorum.run("check", "--baseline", "old.json", "--format", "json");

    assertThat(check.findings()).containsExactly("src/mixer.c:5 effect-violation");
    assertThat(check.status()).isEqualTo(1);
  }

  @Test
  void excludedFilesAreNeitherAnalyzedNorReported() {
    decorum
        .write("vendor/broken.c", "int f( {\n")
        .write("vendor/lib.h", "void g(void);\nvoid f(void) __attribute__((nonblocking)) { g(); }")
        .write("src/user.c", "#include \"../vendor/lib.h\"\n");

    assertThat(decorum.run("check", "--format", "json", "--include", "src/**").findings())
        .containsExactly(VIOLATION, "vendor/lib.h:2 effect-violation");
    assertThat(decorum.run("check", "--format", "json", "--exclude", "vendor").findings())
        .containsExactly(VIOLATION);
  }

  @Test
  void aFolderIsSearchedForSourcesOnly() throws IOException {
    decorum
        .write("build/CMakeFiles/probe.c", "int f( {\n")
        .write("build/bus.d", "bus.o: ../src/bus.c \\\n ../src/bus.h\n")
        .write(".cache/old.c", "int f( {\n");
    Files.createSymbolicLink(folder.resolve("src/loop"), folder);
    Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("src"));

    Outcome check = decorum.run("check", "--format", "json");

    assertThat(check.findings()).containsExactly(VIOLATION);
    assertThat(check.json().at("/units/total").asInt()).isEqualTo(2);
  }

  @Test
  void aUsersModelOverridesTheBuiltInOne() {
    decorum.write("pool.models", "decorum-models 1\n[safe] comes from our pool\nmalloc\n");

    assertThat(decorum.run("check", "--models", "pool.models").status()).isZero();
  }

  @Test
  void onlyAFinalStarMakesAModelAPattern() {
    decorum
        .write("pool.models", "decorum-models 1\n[safe] is checked elsewhere\nPool<char *>::get\n")
        .write(
            "pool.cpp",
            """
            template <class T> struct Pool { void get() { new T; } void getAll() { new T; } };
            void play(Pool<char *> &pool) noexcept [[clang::nonblocking]] {
              pool.get();
              pool.getAll();
            }
            """);

    assertThat(decorum.run("check", "pool.cpp", "--models=pool.models", "--format=json").findings())
        .containsExactly("pool.cpp:4 effect-violation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          check missing.c                  | missing.c does not exist
          check src/bus.h                  | neither a source file nor a bundle
          check .git                       | nothing to analyze
          check --include *.swift          | passes the include and exclude globs
          check --exclude a{b              | do not pair up
          check --disable efect-violation  | did you mean 'effect-violation'?
          check --compat gcc               | clang or dmd
          check --compat clang --precise   | drop one
          check --formt json               | did you mean --format
          check -j 0                       | a number from 1
          check --rules none.dl            | none.dl
          check --models none.models       | none.models does not exist
          check --baseline none.json       | none.json
          check --rules-dir src            | pack.dl is missing
          check --engine prolog            | embedded, souffle or souffle-compiled
          check -o src                     | it is a folder
          check -o src/bus.c src/mixer.c   | would overwrite the source file
          check --format xml               | --format takes text, json, sarif or html, not 'xml'
          attributes --has nonbloking      | did you mean 'nonblocking'?
          chek                             | unknown command 'chek'; did you mean check?
          """)
  void badInputGetsOneMessageAndStatusTwo(String line, String message) {
    Outcome run = decorum.run(line.split(" +"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aNameCannotCommandTheTerminal() {
    assertThat(decorum.run("check", "\u001b[2J.c").err()).contains("<U+001B>[2J.c");
  }

  @Test
  void attributesListsOnlyTheFunctionsAskedFor() {
    assertThat(namesIn(decorum.run("attributes", "--format", "json", "--has", "nonblocking")))
        .containsExactly("scale", "render");
    assertThat(namesIn(decorum.run("attributes", "--format", "json", "--has", "nonblocking=no")))
        .contains("grow")
        .doesNotContain("scale");
  }

  @Test
  void aFunctionInAnExcludedHeaderIsNotListedButIsExplained() {
    decorum
        .write("vendor/lib.h", "static void theirs(void) {}\n")
        .write("user.c", "#include \"vendor/lib.h\"\nvoid ours(void) { theirs(); }\n");

    assertThat(namesIn(decorum.run("attributes", "user.c", "--format=json", "--exclude=vendor")))
        .containsExactly("ours");
    assertThat(decorum.run("why", "theirs", "user.c", "--exclude=vendor").out())
        .contains("'theirs' is inferred nonblocking");
  }

  @Test
  void suggestChangesFilesOnlyWhenAsked() throws IOException {
    Path header = folder.resolve("src/bus.h");
    String before = Files.readString(header);

    assertThat(decorum.run("suggest").out()).containsPattern("\\+int scale.*nonblocking");
    assertThat(header).hasContent(before);
    assertThat(decorum.run("suggest", "--exclude", "*.h").out()).doesNotContain("b/src/bus.h");

    assertThat(decorum.run("suggest", "--apply").status()).isZero();
    assertThat(Files.readString(header)).containsPattern("int scale.*nonblocking");
    assertThat(decorum.run("suggest").out()).isEmpty();
  }

  private static List<String> namesIn(Outcome listing) {
    return listing.json().get("functions").findValuesAsText("name");
  }
}
