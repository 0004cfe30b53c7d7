package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void printsNamesAndPositions() {
    assertThat(decorum.run("query", "calls(f, g, at), function(f, \"render\")").out())
        .isEqualTo(
            """
            f       g      at
            render  grow   src/mixer.c:4:3
            render  scale  src/mixer.c:3:3
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"calls", "calls(_, _, _)", "calls(caller, _, _)."})
  void oneAtomShowsWholeTuples(String goal) {
    JsonNode answer = decorum.run("query", goal, "--format", "json", "--limit", "1").json();

    assertThat(answer.get("total").asInt()).isEqualTo(4);
    assertThat(answer.get("answers").toString())
        .isEqualTo("[{\"caller\":\"grow\",\"callee\":\"malloc\",\"site\":\"src/bus.c:5:19\"}]");
  }

  @Test
  void aGoalWithoutVariablesIsYesOrNo() {
    assertThat(decorum.run("query", "function(_, \"grow\"), !failed(_, _)").out())
        .isEqualTo("yes\n");
    assertThat(decorum.run("query", "function(_, \"grow\"), failed(_, _)").out()).isEqualTo("no\n");
  }

  @Test
  void aProofNamesEachRulesFileAndLine() {
    decorum.write(
        "reach.dl",
        """
        .decl reaches(from: Function, to: Function)
        reaches(f, g) :- calls(f, g, _).
        reaches(f, h) :- reaches(f, g), calls(g, h, _).
        """);
    String goal = "reaches(f, g), function(f, \"render\"), function(g, \"malloc\")";

    assertThat(decorum.run("query", goal, "--rules", "reach.dl", "--proof").out())
        .containsSubsequence(
            "f = render, g = malloc\n",
            "  reaches(render, malloc)  [reach.dl:3]\n",
            "    reaches(render, grow)  [reach.dl:2]\n",
            "      calls(render, grow, src/mixer.c:4:3)  [",
            "\n    calls(grow, malloc, src/bus.c:5:19)  [",
            "  function(malloc, \"malloc\")  [fact]\n");
    assertThat(decorum.run("query", goal, "--rules", "reach.dl", "--proof", "--depth", "1").out())
        .contains("deeper than --depth")
        .doesNotContain("calls(");
  }

  @Test
  void aProofNamesTheFunctionsAndSitesOfItsNegations() {
    String goal = "calls(f, g, at), function(g, \"malloc\"), !calls(g, _, at)";

    assertThat(decorum.run("query", goal, "--proof").out())
        .contains("!calls(malloc, _, src/bus.c:5:19)");
  }

  @Test
  void aFindingOfThePacksHasAProofToo() {
    assertThat(decorum.run("query", "finding", "--proof").out())
        .contains("core/guarantees.dl:", "library_model(\"malloc\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cals", "cals(f, g, _)"})
  void aMistypedRelationGetsTheNearest(String goal) {
    Outcome query = decorum.run("query", goal);

    assertThat(query.status()).isEqualTo(2);
    assertThat(query.err()).contains("'calls'");
  }
}
