package dev.decorum.datalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large relations get other tables than small ones, and may hold a tuple more than once. */
class LargeRelationsTest {
  private static final int ROWS = 60_000;
  private static final String R = ".decl r(a: number, b: number, c: number)\n";

  @ParameterizedTest
  @ValueSource(ints = {1, 500, 59_000, ROWS})
  void repeatedResultsCountOnce(int distinct) {
    int[] cells = rows(i -> i % distinct, i -> 7, i -> i);
    String rules =
        """
        .decl pair(a: number, b: number)
        pair(a, b) :- r(a, b, _).
        pair(a, 7) :- r(a, _, c), c < 10.
        .decl out(n: number, first: number)
        out(n, first) :- n = count : pair(_, _), first = min a : pair(a, 7).
        """;
    assertThat(out(rules, cells)).containsExactly(distinct + " 0");
  }

  @Test
  void choicesAmongRepeatedResultsDoNotDependOnThreads() {
    Random random = new Random(1);
    int[] cells =
        rows(i -> random.nextInt(ROWS), i -> random.nextInt(9), i -> random.nextInt(ROWS));
    String rules =
        """
        .decl step(a: number, c: number)
        step(a, c) :- r(a, _, c).
        step(a, d) :- r(a, 0, c), r(c, _, _), r(a, _, d).
        .decl out(c: number, a: number) choice-domain c
        out(c, a) :- step(a, b), step(b, c).
        """;
    assertThat(out(rules, cells)).hasSizeGreaterThan(ROWS / 4);
  }

  /** Keys in order and shuffled, dense and sparse, and with a column of a few distant values. */
  @ParameterizedTest
  @ValueSource(strings = {"sorted", "shuffled", "sparse", "few values", "one large group"})
  void everyShapeOfKeyFindsItsRows(String shape) {
    IntUnaryOperator first =
        switch (shape) {
          case "sorted" -> i -> i / 5 - 100;
          case "sparse" -> i -> i % 9973 * 200_000;
          case "one large group" -> i -> i % 2 == 0 ? 3 : i;
          default -> i -> i * 31 % 9973;
        };
    IntUnaryOperator second =
        shape.equals("few values") ? i -> (i * 7 / ROWS - 3) * 700_000_000 : i -> 0;
    int[] cells = rows(first, second, i -> i);
    String rules =
        """
        .decl key(a: number, b: number)
        key(a + 1, b), key(a, b) :- r(a, b, c), c % 97 = 0.
        .decl out(a: number, b: number, total: number)
        out(a, b, total) :- key(a, b), r(a, b, _), total = sum c : r(a, b, c).
        out(a, b, -1) :- key(a, b), !r(a, b, _).
        """;
    List<String> expected =
        IntStream.iterate(0, i -> i < ROWS, i -> i + 97)
            .boxed()
            .flatMap(
                i ->
                    IntStream.of(0, 1)
                        .mapToObj(step -> total(cells, cells[3 * i] + step, cells[3 * i + 1])))
            .distinct()
            .sorted()
            .toList();
    assertThat(out(rules, cells).stream().sorted().toList()).isEqualTo(expected);
  }

  private static String total(int[] cells, int a, int b) {
    int sum = -1;
    for (int at = 0; at < cells.length; at += 3) {
      if (cells[at] == a && cells[at + 1] == b) {
        sum = Math.max(sum, 0) + cells[at + 2];
      }
    }
    return a + " " + b + " " + sum;
  }

  private static int[] rows(IntUnaryOperator a, IntUnaryOperator b, IntUnaryOperator c) {
    return IntStream.range(0, ROWS)
        .flatMap(i -> IntStream.of(a.applyAsInt(i), b.applyAsInt(i), c.applyAsInt(i)))
        .toArray();
  }

  /**
   * Returns the rows of {@code out}, which must come in the same order on any number of threads.
   */
  private static List<String> out(String rules, int[] cells) {
    Program program = Programs.load(R + rules + ".output out");
    List<List<String>> answers =
        IntStream.of(1, 4)
            .mapToObj(threads -> program.newRun().input("r", cells, ROWS).threads(threads).solve())
            .map(solution -> Programs.rows(solution.tuples("out")))
            .toList();
    assertThat(answers.get(1)).isEqualTo(answers.get(0));
    return answers.get(0);
  }
}
