package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache gives an earlier answer only where the rules would give the same again. */
class KeptAnswerTest {
  private static final String RECALLED = "the cache holds the answer";
  private static final String NOTE = "finding(\"own\", \"note\", s, %s) :- calls(_, _, s)%s.\n";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum =
        Decorum.in(folder)
            .write("src/prelude.h", Workspace.PRELUDE + "static void far(void) { elsewhere(); }\n")
            .write("src/a.c", "#include \"prelude.h\"\nvoid a(void) REALTIME { far(); }\n")
            .write("src/b.c", "#include \"prelude.h\"\nvoid b(void) REALTIME { elsewhere(); }\n");
  }

  @Test
  void anUnchangedProjectIsNotSolvedAgain() {
    Outcome first = solved();
    Outcome second = recalled();

    assertThat(Workspace.violations(second)).containsExactly("src/a.c:2", "src/b.c:2");
    assertThat(Workspace.report(second)).isEqualTo(Workspace.report(first));
    assertThat(Workspace.units(second, "cached")).isEqualTo(2);
  }

  @Test
  void anEditThatLeavesTheFactsAloneKeepsTheAnswerButNotTheQuotedLines() {
    String before = Workspace.report(solved());
    decorum.write(
        "src/b.c", "#include \"prelude.h\"\nvoid b(void) REALTIME { elsewhere(); } // new\n");

    Outcome edited = recalled();

    assertThat(Workspace.units(edited, "extracted")).isOne();
    assertThat(Workspace.report(edited))
        .isEqualTo(Workspace.report(solved("--no-cache")))
        .isEqualTo(Workspace.report(recalled()))
        .isNotEqualTo(before);
    assertThat(decorum.run("check", "--cache-dir", "cache").out()).contains("// new");
  }

  @Test
  void seesAnEditedSourceAndTheWayBack() {
    solved();
    String prelude = Workspace.PRELUDE + "static void far(void) { %s }\n";
    decorum.write("src/prelude.h", prelude.formatted(""));
    assertThat(Workspace.violations(solved())).containsExactly("src/b.c:2");

    decorum.write("src/prelude.h", prelude.formatted("elsewhere();"));
    assertThat(Workspace.violations(solved())).hasSize(2);
    assertThat(answers()).hasSize(1);
  }

  @Test
  void seesAnIncludedRuleFileEditedWithItsSizeAndTimeKept() throws IOException {
    decorum.write("own.dl", "#include \"part.dl\"\n");
    decorum.write("part.dl", NOTE.formatted("\"first\"", ""));
    Path part = folder.resolve("part.dl");
    FileTime time = Files.getLastModifiedTime(part);
    solved("--rules", "own.dl");
    recalled("--rules", "own.dl");
    Files.setLastModifiedTime(Files.writeString(part, NOTE.formatted("\"other\"", "")), time);

    assertThat(solved("--rules", "own.dl").out()).contains("other").doesNotContain("first");
  }

  @Test
  void seesAnEditedModel() {
    decorum.write("own.models", "decorum-models 1\n[blocks] waits\nelsewhere\n");
    assertThat(Workspace.violations(solved("--models", "own.models"))).hasSize(2);

    decorum.write("own.models", "decorum-models 1\n[safe] waits\nelsewhere\n");
    assertThat(Workspace.violations(solved("--models", "own.models"))).isEmpty();
  }

  @Test
  void eachSetOfOptionsHasAnAnswerOfItsOwn() {
    solved();

    assertThat(Workspace.violations(solved("--disable", "effect-violation"))).isEmpty();
    assertThat(Workspace.violations(recalled())).hasSize(2);
    assertThat(Workspace.violations(recalled("--disable", "effect-violation"))).isEmpty();
  }

  @Test
  void seesAnExcludedHeader() {
    decorum.write("own.dl", NOTE.formatted("\"a call\"", ""));
    assertThat(solved("--rules", "own.dl").findings()).contains("src/prelude.h:8 own");

    assertThat(solved("--rules", "own.dl", "--exclude", "*.h").findings())
        .contains("src/a.c:2 own")
        .doesNotContain("src/prelude.h:8 own");
  }

  @Test
  void aBaselinesFindingsNeedNoSolve() {
    decorum.write("old.json", solved().out());

    Outcome compared = recalled("--baseline", "old.json");

    assertThat(compared.findings()).isEmpty();
    assertThat(compared.status()).isZero();
  }

  @Test
  void seesWhatABaselineRecordedForTheRules() {
    decorum.write(
        "own.dl",
        "recorded(\"k\", \"s\", \"remembered\").\n"
            + NOTE.formatted("value", ", baseline_record(\"k\", _, value)"));
    decorum.write("old.json", solved("--rules", "own.dl").out());

    assertThat(solved("--rules", "own.dl", "--baseline", "old.json").findings())
        .contains("src/a.c:2 own");
  }

  @Test
  void aFailedUnitStillFailsTheRun() {
    decorum.write("src/c.c", "void c(void) { return missing; }\n");
    Outcome first = solved();

    Outcome second = recalled();

    assertThat(Workspace.report(second)).isEqualTo(Workspace.report(first));
    assertThat(second.status()).isEqualTo(first.status()).isGreaterThan(1);
    assertThat(second.err()).contains("missing").contains("1 of 3 units did not compile");
  }

  @Test
  void theEnginesWarningsAreGivenEveryTime() {
    decorum.write(
        "own.dl",
        NOTE.formatted("\"a call\"", ", unit(_, name, _), match(cat(name, \"(\"), name)"));

    assertThat(solved("--rules", "own.dl").err()).contains("warning");
    assertThat(solved("--rules", "own.dl").err()).contains("warning");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--profile", "--no-cache"})
  void someOptionsAlwaysSolve(String option) {
    solved();

    assertThat(Workspace.violations(solved(option))).hasSize(2);
  }

  @Test
  void aDamagedAnswerIsWorkedOutAgain() throws IOException {
    String expected = Workspace.report(solved());
    Path answer = answers().get(0);
    byte[] bytes = Files.readAllBytes(answer);
    bytes[bytes.length / 2] ^= 1;
    Files.write(answer, bytes);

    assertThat(Workspace.report(solved())).isEqualTo(expected);
    assertThat(Workspace.report(recalled())).isEqualTo(expected);
  }

  @Test
  void aFullCacheGivesUpTheAnswerBeforeAnyUnit() throws IOException {
    solved();
    String roomForUnits = 4 * (Workspace.filesIn(folder.resolve("cache")).size() - 1) + "K";

    Outcome tight = solved("--cache-size", roomForUnits);

    assertThat(tight.err()).doesNotContain("raise --cache-size");
    assertThat(answers()).isEmpty();
    assertThat(Workspace.units(solved(), "cached")).isEqualTo(2);
  }

  private Outcome solved(String... options) {
    Outcome run = check(options);
    assertThat(run.err()).doesNotContain(RECALLED);
    return run;
  }

  private Outcome recalled(String... options) {
    Outcome run = check(options);
    assertThat(run.err()).contains(RECALLED);
    return run;
  }

  private Outcome check(String... options) {
    List<String> words = new ArrayList<>(List.of("--cache-dir", "cache"));
    words.addAll(List.of(options));
    return Workspace.check(decorum, words.toArray(String[]::new));
  }

  private List<Path> answers() {
    return Workspace.answersIn(folder.resolve("cache"));
  }
}
