package dev.decorum.datalog;

import static dev.decorum.datalog.Programs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakesTest {
  private static final String DECLARATIONS =
      """
      .type Site <: number .type Function <: number
      .decl calls(caller: Function, site: Site) .decl safe(f: Function) .decl n(x: number) .output n
      """;

  @Test
  void aMisspeltRelationGetsItsLineACaretAndTheNearestName() {
    assertThat(refusal(DECLARATIONS + "safe(f) :-\n\tcals(f, _)."))
        .isEqualTo(
            """
            test.dl:4:2: error: unknown relation 'cals'
              \tcals(f, _).
              \t^
              help: did you mean 'calls'?\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          safe(s) :- calls(_, s).              | 6  | 's' has type Site, but attribute 'f' of 'safe' needs Function
          n(1) :- calls(f, s), f < s.          | 24 | 'f' has type Function, but 's' has type Site
          n("one").                            | 3  | has type symbol, but attribute 'x' of 'n' needs number
          safe(f) :- !calls(f, _).             | 6  | variable 'f' is not grounded
          safe(f) :- calls(f, _), !n(f). n(f) :- safe(f). | 26 | safe -> !n -> safe
          n(c) :- c = count : n(_).            | 21 | 'n' depends on itself through an aggregate
          n(x) :- _ = count : calls(x, _).     | 3  | 'x' is grounded only inside 'count'
          safe(f) :- calls(f).                 | 12 | it is declared as calls(caller: Function, site: Site)
          .decl m(x: Sight)                    | 12 | unknown type 'Sight'
          .decl n(y: number)                   | 7  | 'n' is also declared at test.dl:2:73
          .ouput n                             | 1  | did you mean '.output'?
          n(1) :- n(2)                         | 13 | end a rule with '.'
          n(x) :- n(x.                         | 12 | a bracket is still open
          .decl m(count: number)               | 9  | 'count' is a reserved word
          n("open).                            | 3  | this string never ends
          /* open                              | 1  | this comment never ends
          n(4294967296).                       | 3  | out of range for a number
          n(@hash(1)).                         | 3  | native functors such as '@hash' are not supported
          .decl m(x: Site<>)                   | 9  | lattice attributes are not supported
          .init one = Missing                  | 13 | unknown component 'Missing'
          .include "absent.dl"                 | 10 | cannot find the included file 'absent.dl'
          n(0). n(1 / x) :- n(x).              | 7  | this rule divides by zero
          n(to_number("many")).                | 1  | converts "many", which is not a number
          """)
  void mistakesAreLocatedAndExplained(String line, int column, String explanation) {
    assertThat(refusal(DECLARATIONS + line))
        .startsWith("test.dl:3:" + column + ": error: ")
        .contains(explanation, "\n  help: ");
  }

  @Test
  void aPlanNeedNotFitAHeadThatNoOutputDependsOn() {
    String rules = DECLARATIONS + ".decl m(x: number) m(x), n(x) :- n(x), n(1). .plan 1:(2,1)\n";

    assertThat(refusal(rules + ".output n")).isEqualTo("accepted");
    assertThat(refusal(rules + ".output m")).contains("the plan is for version 1");
  }

  @Test
  void everyFaultyRuleIsReportedButOnlyOnceForItsComponent() {
    String message =
        refusal(DECLARATIONS + ".comp C { n(x) :- n(1). }\n.init a = C .init b = C\nsafe(1, 2).");
    assertThat(message).containsOnlyOnce("test.dl:3:13: error").contains("test.dl:5:1: error");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(refusal("\033[31m")).contains("unexpected").doesNotContain("\033");
  }

  @Test
  void aLoneVariableAndABadPatternAreOnlyWarnings() {
    Program program = Programs.load(DECLARATIONS + "n(1) :- typo = \"a\", match(\"(\", \"b\").");
    assertThat(program.warnings()).singleElement().asString().contains("'typo' occurs only once");
    assertThat(program.newRun().solve().warnings())
        .singleElement()
        .asString()
        .contains("'(' is not a regular expression");
  }
}
