package dev.decorum.datalog;

import static dev.decorum.datalog.Programs.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApiTest {
  private static final String RULES =
      """
      .type Entity <: number .type Function = Entity
      /**
       * Direct calls.
       *
       * One row for each.
       */
      .decl calls(caller: Function, callee: Function) .input calls
      .decl name(f: Function, text: symbol) .input name
      .decl trusted(f: Function) .input trusted
      .decl unsafe(f: Function) .output unsafe
      unsafe(f) :- name(f, "malloc").
      unsafe(f) :- calls(f, g), unsafe(g), !trusted(f), f != g.
      .decl label(text: symbol)
      label(cat(text, "!")) :- unsafe(f), name(f, text).
      """;

  private static Run run(Program program) {
    return program
        .newRun()
        .symbols(List.of("main", "malloc", "main!"))
        .input("name", new int[] {1, 0, 3, 1}, 2)
        .input("calls", new int[] {1, 2, 2, 3, 1, 2, 9, 9}, 3);
  }

  @Test
  void declarationsKeepTheirTypesCommentsAndPositions() {
    Program program = Programs.load(RULES);
    Declaration calls = program.relation("calls").orElseThrow();
    assertThat(calls.doc()).isEqualTo("Direct calls.\n\nOne row for each.");
    assertThat(calls.location()).isEqualTo(new Location("test.dl", 7, 7));
    assertThat(calls.attributes().get(1))
        .isEqualTo(new Attribute("callee", List.of("Function", "Entity", "number"), Kind.NUMBER));
    assertThat(program.rules()).contains(new Rule("unsafe", new Location("test.dl", 12, 1)));
  }

  @Test
  void suppliedSymbolsKeepTheirNumbersAndResultsAreDistinct() {
    Solution solution = run(Programs.load(RULES)).want(List.of("label", "calls")).solve();
    Tuples labels = solution.tuples("label");
    assertThat(rows(labels)).containsExactlyInAnyOrder("malloc!", "main!");
    assertThat(labels.get(rows(labels).indexOf("main!"), 0)).isEqualTo(2);
    assertThat(rows(solution.tuples("calls"))).containsExactly("1 2", "2 3");
    assertThatThrownBy(() -> solution.tuples("unsafe"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void suppliedRowsAreNeverWritten() {
    int[] cells = {7, 0, 0, 0, 0, 0};
    Solution solution = run(Programs.load(RULES)).input("unsafe", cells, 1).solve();
    assertThat(rows(solution.tuples("unsafe"))).containsExactlyInAnyOrder("7", "3", "2", "1");
    assertThat(cells).containsExactly(7, 0, 0, 0, 0, 0);
  }

  @Test
  void onlyWhatIsWantedRunsAndIsProfiled() {
    List<RuleProfile> profile = run(Programs.load(RULES)).profile().solve().profile();
    assertThat(profile)
        .extracting(rule -> rule.rule().location().line() + ": " + rule.tuples())
        .containsExactlyInAnyOrder("11: 1", "12: 2");
  }

  @Test
  void aGoalHasATypedColumnForEachVariable() {
    Program program =
        Program.loader()
            .text("test.dl", RULES)
            .goal("calls(f, g), name(g, \"malloc\"), n = count : calls(x, _), true")
            .load();
    Tuples answers = run(program).solve().tuples(Program.GOAL);
    assertThat(answers.declaration().attributes())
        .extracting(attribute -> attribute.name() + ": " + attribute.type())
        .containsExactly("f: Function", "g: Function", "n: number");
    assertThat(rows(answers)).containsExactly("2 3 2");
    assertThatThrownBy(() -> Program.loader().text("test.dl", RULES).goal("cals(f, _)").load())
        .hasMessageStartingWith("goal:1:1: error: unknown relation 'cals'");
  }

  @Test
  void aProofNamesItsRulePremisesAndConditions() {
    Solution solution = run(Programs.load(RULES)).keepProofs().solve();
    Proof proof = solution.prove("unsafe", rows(solution.tuples("unsafe")).indexOf("1"));
    assertThat(proof.rule().orElseThrow().location().line()).isEqualTo(12);
    assertThat(proof.premises())
        .extracting(premise -> premise.tuple().declaration().name() + rows(premise.tuple()))
        .containsExactly("calls[1 2]", "unsafe[2]");
    assertThat(proof.conditions()).containsExactly("!trusted(1)", "1 != 2");
    assertThat(proof.premises().get(0).rule()).isEmpty();
  }

  @Test
  void aProofMayBeAsDeepAsTheRecursion() {
    int depth = 100_000;
    int[] chain = IntStream.range(0, 2 * depth).map(cell -> 4 + cell / 2 - cell % 2).toArray();
    Solution solution = run(Programs.load(RULES)).input("calls", chain, depth).keepProofs().solve();
    Proof proof = solution.prove("unsafe", solution.tuples("unsafe").size() - 1);
    int steps = 0;
    for (; proof.premises().size() == 2; steps++) {
      proof = proof.premises().get(1);
    }
    assertThat(steps).isEqualTo(depth);
  }

  @Test
  void proofsReachThroughSubsumedTuplesEquivalencesAndCounters() {
    Program program =
        Programs.load(
            """
            .decl best(n: number) best(0). best(n + 1) :- best(n), n < 3. best(a) <= best(b) :- a < b.
            .decl same(a: number, b: number) eqrel same(1, 2). same(n, 2) :- best(n).
            .decl out(id: number) .output out
            out(autoinc() + 1) :- same(1, 3).
            """);
    Proof proof = program.newRun().keepProofs().solve().prove("out", 0);
    assertThat(leaves(proof)).containsExactlyInAnyOrder("same[1 2]", "best[0]");
  }

  private static List<String> leaves(Proof proof) {
    assertThat(proof.rule()).isPresent();
    return proof.premises().isEmpty()
        ? List.of(proof.tuple().declaration().name() + rows(proof.tuple()))
        : proof.premises().stream().flatMap(premise -> leaves(premise).stream()).toList();
  }
}
