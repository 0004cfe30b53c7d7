package dev.decorum.datalog;

import static dev.decorum.datalog.Programs.out;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          number   | 1 + 2 * 3 - 8 / 3 % 2          | 7
          number   | -2 ^ 2 + 2 ^ 3 ^ 2             | 508
          number   | -2147483648 - 1                | 2147483647
          number   | 0xF0 bor 0b11 band bnot 1      | 242
          number   | (-8 bshr 1) + (-8 bshru 28)    | 11
          number   | (2 land 3) + (1 lxor 1) + lnot 0 | 2
          number   | max(1, 7, 3) - min(4, 2)       | 5
          number   | strlen("né") + to_number("0x10 bottles") | 19
          number   | to_number(-2.9)                | -2
          number   | 10.0.0.1                       | 167772161
          unsigned | 4294967295 / 2                 | 2147483647
          unsigned | max(1, 0 - 1)                  | 4294967295
          float    | 1 / 3                          | 0.333333343
          float    | to_float("1e10")               | 1e+10
          symbol   | cat("a", to_string(1.5)) + "b" | a1.500000b
          symbol   | substr("datalog", 4, 99)       | log
          symbol   | min("b", "ab")                 | ab
          """)
  void functorsComputeAsInSouffle(String type, String expression, String value) {
    assertThat(out(".decl out(x: " + type + ") out(" + expression + ").")).containsExactly(value);
  }

  @Test
  void rangesGenerateAndTest() {
    assertThat(
            out(
                """
                .decl n(x: number) n(range(6, 0, -2)). n(7).
                .decl out(x: number) out(x) :- n(x), x = range(0, 2000000000, 2).
                """))
        .containsExactlyInAnyOrder("6", "4", "2");
  }

  @Test
  void disjunctionsNegatedGroupsAndSeveralHeads() {
    assertThat(
            out(
                """
                .decl n(x: number) n(range(0, 6)).
                .decl out(x: number)
                out(x), out(x + 10) :- n(x), !(x < 2 ; x > 2, x != 5).
                """))
        .containsExactlyInAnyOrder("2", "5", "12", "15");
  }

  @Test
  void textTestsUseTheDialectOfCpp() {
    assertThat(
            out(
                """
                .decl s(x: symbol) s("a1"). s("a["). s("b2"). s("a22").
                .decl out(x: symbol) out(x) :- s(x), match("a[[:digit:][]+", x), !contains("22", x).
                """))
        .containsExactlyInAnyOrder("a1", "a[");
  }

  @Test
  void recordsAndBranchesAreBuiltAndTakenApart() {
    assertThat(
            out(
                """
                .type List = [head: number, tail: List]
                .type Shape = Dot {} | Line {length: number} | Path {name: symbol, points: List}
                .decl shape(s: Shape)
                shape($Dot()). shape($Line(3)). shape($Path("p", [1, [2, nil]])).
                .decl out(s: Shape)
                out($Line(n + 1)) :- shape($Line(n)).
                out($Path(name, rest)) :- shape(s), s = $Path(name, [_, rest]), rest != nil.
                """))
        .containsExactlyInAnyOrder("$Line(4)", "$Path(p, [2, nil])");
  }

  @Test
  void aLongListIsPrintedWithoutRecursion() {
    assertThat(
            out("""
                .type List = [head: number, tail: List]
                .decl list(l: List, n: number) list(nil, 0).
                list([0, l], n + 1) :- list(l, n), n < 50000.
                .decl out(l: List) out(l) :- list(l, 50000).
                """)
                .get(0))
        .isEqualTo("[0, ".repeat(50_000) + "nil" + "]".repeat(50_000));
  }

  @Test
  void componentsInheritOverrideAndSeeTheirSurroundings() {
    assertThat(
            out(
                """
                .comp Copy { .decl copied(x: T) copied(x) :- item(x). }
                .comp Base<T> { .decl item(x: T) overridable item("base"). .init inner = Copy }
                .comp Derived : Base<symbol> { .override item item("derived"). }
                .init one = Base<symbol>
                .init two = Derived
                .decl out(a: symbol, b: symbol) out(a, b) :- one.inner.copied(a), two.inner.copied(b).
                """))
        .containsExactly("base derived");
  }

  @Test
  void minAndMaxHaveWitnesses() {
    assertThat(
            out(
                """
                .decl mark(class: number, name: symbol, n: number)
                mark(1, "a", 5). mark(1, "b", 9). mark(1, "c", 9). mark(2, "d", 1).
                .decl out(class: number, name: symbol)
                out(class, name) :- mark(class, _, _), _ = max n : mark(class, name, n).
                """))
        .containsExactlyInAnyOrder("1 b", "1 c", "2 d");
  }

  @Test
  void wildcardsCountOnlyInALoneAtom() {
    assertThat(
            out(
                """
                .decl a(x: number, y: number) a(1, 1). a(1, 2). a(2, 5).
                .decl out(lone: number, joined: number, mean_: float)
                out(count : a(_, _), count : { a(x, _), a(_, x) }, mean to_float(y) : a(1, y)).
                """))
        .containsExactly("3 2 1.5");
  }

  @Test
  void inequalitiesFindNeighboursAndIntervals() {
    assertThat(
            out(
                """
                .decl mark(at: number) mark(range(0, 400000, 10)).
                .decl item(at: number) item(range(3, 400000, 7)).
                .decl after(item: number, mark: number)
                after(i, m) :- item(i), m = max p : { mark(p), p < i }.
                .decl within(item: number, mark: number)
                within(i, m) :- mark(m), item(i), m < i, i <= m + 10.
                .decl out(both: number, all: number)
                out(count : { after(i, m), within(i, m) }, count : within(_, _)).
                """))
        .containsExactly("57143 57143");
  }

  @Test
  void aChoiceDomainKeepsTheShortestDistance() {
    assertThat(
            out(
                """
                .decl edge(a: number, b: number)
                edge(0, 1). edge(1, 2). edge(2, 3). edge(0, 2). edge(3, 0).
                .decl out(node: number, steps: number) choice-domain node
                out(0, 0).
                out(b, n + 1) :- out(a, n), edge(a, b).
                """))
        .containsExactlyInAnyOrder("0 0", "1 1", "2 1", "3 2");
  }

  @Test
  void severalChoiceDomainsAllHold() {
    assertThat(
            out(
                """
                .decl pair(a: number, b: number) choice-domain a, b
                pair(a, b) :- a = range(0, 50), b = range(0, 50).
                .decl out(pairs: number, shared: number)
                out(count : pair(_, _), count : { pair(a, b), pair(c, b), a != c }).
                """))
        .containsExactly("50 0");
  }

  @Test
  void subsumptionEndsARecursionThatWouldNot() {
    assertThat(
            out(
                """
                .decl edge(a: number, b: number, cost: number)
                edge(0, 1, 10). edge(0, 2, 1). edge(2, 1, 2). edge(1, 0, 1).
                .decl out(node: number, cost: number)
                out(0, 0).
                out(b, c + d) :- out(a, c), edge(a, b, d).
                out(n, worse) <= out(n, better) :- better <= worse.
                """))
        .containsExactlyInAnyOrder("0 0", "1 3", "2 1");
  }

  @Test
  void subsumedRowsAreDroppedAlongTheWay() {
    assertThat(
            out(
                """
                .decl out(n: number) out(0).
                out(n + 1) :- out(n), n < 20000.
                out(a) <= out(b) :- a < b.
                """))
        .containsExactly("20000");
  }

  @Test
  void anEquivalenceIsNotSpeltOut() {
    assertThat(
            out(
                """
                .decl same(a: number, b: number) eqrel
                same(n, n + 2) :- n = range(0, 200000).
                same(-1, 1) :- same(0, 200000).
                .decl out(kind: symbol, n: number)
                out("class", count : same(-1, _)).
                out("apart", n) :- n = range(-2, 2), !same(n, 7).
                """))
        .containsExactlyInAnyOrder("class 100002", "apart -2", "apart 0");
  }

  @Test
  void inlineRulesMayLeaveTheirHeadsOpen() {
    assertThat(
            out(
                """
                .decl small(x: number) inline
                small(x) :- x < 2 ; x = 4.
                .decl out(x: number) out(x) :- x = range(0, 6), !small(x), small(x - 1).
                """))
        .containsExactlyInAnyOrder("2", "5");
  }

  @Test
  void magicDerivesOnlyWhatIsAsked() {
    Solution solution =
        Programs.load(
                """
                .decl next(a: number, b: number) next(n, n + 1) :- n = range(0, 1000).
                .decl path(a: number, b: number) magic
                path(a, b) :- next(a, b).
                path(a, c) :- path(a, b), next(b, c).
                .decl out(n: number) .output out
                out(n) :- path(990, n).
                """)
            .newRun()
            .profile()
            .solve();
    assertThat(solution.tuples("out").size()).isEqualTo(10);
    assertThat(solution.profile().stream().mapToLong(RuleProfile::tuples).sum()).isLessThan(1100);
  }

  @Test
  void roundsCanBeCountedListedAndLimited() {
    assertThat(
            out(
                """
                .decl n(x: unsigned) .limitsize n(n=3)
                n(7). n(recursive_iteration_cnt()) :- n(_).
                .decl out = debug_delta(n)
                """))
        .containsExactlyInAnyOrder("7 0", "1 1", "2 2");
  }

  @Test
  void aDivisionWaitsForItsGuards() {
    assertThat(
            out(
                """
                .decl n(x: number) n(0). n(5).
                .decl safe(x: number, y: number) safe(5, range(0, 100)).
                .decl out(x: number, y: number) out(x, y) :- n(x), safe(x, y), 10 / x = 2, y < 1.
                """))
        .containsExactly("5 0");
  }

  @Test
  void macrosWorkAsInC() {
    assertThat(
            out(
                """
                #define TWICE(x) ((x) * 2)
                #define FACT(name, ...) name##t(#name, __VA_ARGS__).
                #define SELF SELF
                .decl out(s: symbol, a: number, b: number)
                #if defined(TWICE) && TWICE(2) << 1 == 8 && !UNKNOWN
                FACT(ou, TWICE(TWICE(1)), \\
                     __LINE__)
                #elif 1 / 0
                #else
                #error not taken
                #endif
                out("", SELF, RAM_DOMAIN_SIZE) :- SELF = 1.
                """))
        .containsExactlyInAnyOrder("ou 4 7", " 1 32");
  }
}
