package dev.decorum.tests.cli;

import static dev.decorum.tests.cli.Project.VIOLATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleAuthorTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void oneRuleIsACompleteCheck() {
    decorum.write("rand.dl", Project.NO_RAND);

    assertThat(decorum.run("check", "--rules", "rand.dl", "--format", "json").findings())
        .containsExactly("src/bus.c:6 no-rand", VIOLATION);
    assertThat(decorum.run("check", "--rules", "rand.dl", "--disable", "no-rand").out())
        .doesNotContain("no-rand");
  }

  @Test
  void slipsThatStopNothingDrawWarnings() {
    decorum.write(
        "slips.dl",
        """
        finding("slip", "note", site, name) :-
            calls(typo, f, site), function(f, name), match("(", name).
        """);

    assertThat(decorum.run("check", "--rules", "slips.dl").err())
        .containsOnlyOnce("slips.dl:2:11: warning: variable 'typo' occurs only once")
        .contains("slips.dl:1:1: warning: '(' is not a regular expression");
  }

  @Test
  void anEditInACopyOfThePacksChangesTheFindings() throws IOException {
    assertThat(decorum.run("rules", "--copy", "mine").status()).isZero();
    String[] check = {"check", "--rules-dir", "mine", "--format", "json", "--cache-dir", ".facts"};
    assertThat(decorum.run(check).findings()).containsExactly(VIOLATION);

    // With this premise negated, it is the safe calls that are reported.
    Path rules = folder.resolve("mine/core/guarantees.dl");
    String premise = " broken(view, callee, key),";
    assertThat(Files.readString(rules)).contains(premise);
    Files.writeString(rules, Files.readString(rules).replace(premise, " !" + premise.strip()));
    Outcome edited = decorum.run(check);

    assertThat(edited.findings()).containsExactly("src/mixer.c:3 effect-violation");
    assertThat(edited.json().at("/units/extracted").asInt()).isZero();
    assertThat(decorum.run("rules", "--copy", "mine").err()).contains("is not empty");
  }

  @Test
  void aFindingHasTheSeverityThatItsCheckIsGiven() throws IOException {
    decorum.write("a.cpp", "void play() [[clang::nonblocking]] {}\n").run("rules", "--copy=mine");
    Path checks = folder.resolve("mine/effects/checks.dl");
    Files.writeString(checks, Files.readString(checks).replace("\"warning\"", "\"note\""));

    Outcome check = decorum.run("check", "a.cpp", "--rules-dir=mine");

    assertThat(check.out()).containsPattern("a.cpp:1:1: note: .*effect-noexcept");
    assertThat(check.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          finding("x", "warning", s, "m") :- cals(_, _, s).   | mine.dl:1:36
          finding("x", "grave", s, "m") :- calls(_, _, s).    | has the severity 'grave'
          finding("x", "warning", 0, "m").                    | which is no site
          """)
  void aMistakeInARuleIsNamed(String rule, String message) {
    Outcome check = decorum.write("mine.dl", rule).run("check", "--rules", "mine.dl");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(message).doesNotContain("Exception");
  }

  @Test
  void checksAndRelationsAreDocumentedFromTheirFiles() {
    decorum.write("mine.dl", "/** Runs on the audio thread. */\n.decl realtime(f: Function)\n");

    assertThat(decorum.run("rules").out())
        .containsSubsequence("compile-error (error)", "Mend the error", "effect-violation");
    assertThat(decorum.run("rules", "realtime", "--rules", "mine.dl").out())
        .containsSubsequence("realtime(f: Function)", "Runs on the audio thread.", "mine.dl:2");
    assertThat(decorum.run("rules", "broken").out()).contains("derived at core/inference.dl:");
    assertThat(decorum.run("rules", "--relations").out()).contains("  calls(caller: Function,");
    assertThat(decorum.run("rules", "fnding").err()).contains("did you mean 'finding'?");
  }

  @Test
  void aProfileRanksRulesOnStandardError() {
    decorum.write(
        "slow.dl",
        """
        .decl upto(n: number)
        upto(0).
        upto(n + 1) :- upto(n), n < 4999.
        summary(0, "counted") :- upto(4999).
        """);

    Outcome check = decorum.run("check", "--rules", "slow.dl", "--profile", "--format", "json");

    assertThat(check.findings()).containsExactly(VIOLATION);
    assertThat(check.err()).containsPattern("the most tuples\\n.* 4,999 .* upto  slow.dl:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "souffle"})
  void theTutorialsEffectHasInferenceFindingsAndChains(String engine) throws IOException {
    assumeTrue(engine.equals("embedded") || Decorum.hasSouffle(), "needs Soufflé");
    Path example = Decorum.HOME.resolve("examples/locks");
    String rules = Files.readString(example.resolve("locks.dl"));
    assertThat(rules.lines().count()).isLessThan(40);
    assertThat(Files.readString(Decorum.HOME.resolve("docs/writing-rules.md"))).contains(rules);
    Decorum tutorial = Decorum.in(example);

    Outcome check = tutorial.run("check", "--rules=locks.dl", "--format=json", "--engine", engine);
    Outcome listing =
        tutorial.run(
            "attributes",
            "--rules=locks.dl",
            "--has=lockfree",
            "--format=json",
            "--engine",
            engine);

    assertThat(check.findings()).containsExactly("stats.c:22 takes-lock");
    assertThat(check.json().at("/findings/0/notes").findValuesAsText("message"))
        .containsExactly("'report' calls 'snapshot'", "'snapshot' takes a lock");
    assertThat(listing.json().get("functions").findValuesAsText("name"))
        .containsExactly("count_signal", "on_signal");
  }
}
