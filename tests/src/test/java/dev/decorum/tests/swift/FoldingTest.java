package dev.decorum.tests.swift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the rules' arithmetic against {@link BigInteger}, and their inlining against blow-up. */
class FoldingTest {
  private static final int TRIALS = 12;
  private static final int LEVELS = 40;

  private record Width(String name, int bits) {
    boolean signed() {
      return name.startsWith("Int");
    }

    BigInteger least() {
      return signed() ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
    }

    BigInteger greatest() {
      return BigInteger.ONE.shiftLeft(signed() ? bits - 1 : bits).subtract(BigInteger.ONE);
    }

    boolean holds(BigInteger n) {
      return n.compareTo(least()) >= 0 && n.compareTo(greatest()) <= 0;
    }
  }

  @TempDir Path folder;
  private final Random random = new Random(7);

  /** A result shows its exact value by being subtracted from that value, and then dividing. */
  @ParameterizedTest
  @ValueSource(strings = {"embedded", "souffle"})
  void arithmeticIsExactInEveryType(String engine) {
    assumeTrue(engine.equals("embedded") || Decorum.hasSouffle(), "needs Soufflé");
    List<String> lines = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Width width : widths()) {
      for (char operator : "+-*/%".toCharArray()) {
        String name = "f" + lines.size();
        lines.add(
            "@_transparent func %s(_ a: %s, _ b: %<s) -> %<s { a %s b }"
                .formatted(name, width.name(), operator));
        for (int i = 0; i < TRIALS; i++) {
          BigInteger a = operand(width);
          BigInteger b = operand(width);
          boolean divides = operator == '/' || operator == '%';
          BigInteger result = divides && b.signum() == 0 ? BigInteger.ZERO : apply(operator, a, b);
          String fault = " is inlined, the divisor is zero";
          if (divides && b.signum() == 0) {
            fault = " is inlined here, the divisor is zero";
          } else if (!width.holds(divides ? a.divide(b) : result)) {
            fault =
                " is inlined here, %d %s %d overflows %s".formatted(a, operator, b, width.name());
            result = BigInteger.ZERO;
          }
          lines.add("let a%d = 1 / (%s(%d, %d) - %d)".formatted(lines.size(), name, a, b, result));
          expected.add(lines.size() + " after '" + name + "(_:_:)'" + fault);
        }
      }
    }

    assertThat(messages(check(lines, "--engine", engine))).isEqualTo(expected);
    assertThat(expected).filteredOn(line -> line.contains("overflows")).hasSizeGreaterThan(100);
  }

  @Test
  void fortyLevelsOfTwoCallsAreFoldedExactly() {
    List<String> lines = levels("Int", "%1$s(a) + %1$s(a)", "a");
    lines.add("let fits = f0(8_388_607)");
    lines.add("let overflows = f0(8_388_608)");

    String half = BigInteger.ONE.shiftLeft(62).toString();
    assertThat(messages(check(lines)))
        .containsExactly(
            "43 after 'f0(_:)' is inlined here, %s + %<s overflows Int".formatted(half));
  }

  @Test
  void fortyLevelsWithEverNewConstantsEndAndSaySo() {
    List<String> lines = levels("Int", "%1$s(%1$s(a))", "a + 1");
    lines.add("func user() { _ = f0(0) }");
    lines.add("func other() { _ = f0(.max - 100) }");

    Outcome outcome = check(lines, "--format", "text");
    assertThat(outcome.out())
        .contains("a.swift:43:20: error: after 'f0(_:)' is inlined here, 9223372036854775807 + 1")
        .contains("followed only part of the inlining in 'user()'")
        .doesNotContain("a.swift:42:");
  }

  @Test
  void aLongRingIsReportedAtEveryCall() {
    int size = 2000;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      lines.add("@_transparent func f%d() { f%d() }".formatted(i, (i + 1) % size));
    }

    assertThat(check(lines).findings()).hasSize(size).allMatch(f -> f.endsWith("-cycle"));
  }

  private static List<String> levels(String type, String step, String last) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i <= LEVELS; i++) {
      String body = i == LEVELS ? last : step.formatted("f" + (i + 1));
      lines.add("@_transparent func f%d(_ a: %s) -> %<s { %s }".formatted(i, type, body));
    }
    return lines;
  }

  private static List<Width> widths() {
    List<Width> widths = new ArrayList<>();
    for (String family : List.of("Int", "UInt")) {
      widths.add(new Width(family, Long.SIZE));
      for (int bits = Byte.SIZE; bits <= Long.SIZE; bits *= 2) {
        widths.add(new Width(family + bits, bits));
      }
    }
    return widths;
  }

  /** Favours the ends of the range and the numbers near zero. */
  private BigInteger operand(Width width) {
    BigInteger small = BigInteger.valueOf(random.nextInt(2));
    BigInteger n =
        switch (random.nextInt(6)) {
          case 0 -> width.least().add(small);
          case 1 -> width.greatest().subtract(small);
          case 2 -> small;
          default -> new BigInteger(1 + random.nextInt(width.bits() - 1), random);
        };
    return random.nextBoolean() && width.holds(n.negate()) ? n.negate() : n;
  }

  private static BigInteger apply(char operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case '+' -> a.add(b);
      case '-' -> a.subtract(b);
      case '*' -> a.multiply(b);
      case '/' -> a.divide(b);
      default -> a.remainder(b);
    };
  }

  private Outcome check(List<String> lines, String... options) {
    List<String> words = new ArrayList<>(List.of("check", "--no-cache"));
    words.addAll(List.of(options));
    if (!words.contains("--format")) {
      words.addAll(List.of("--format", "json"));
    }
    return Decorum.in(folder).write("a.swift", String.join("\n", lines)).run(words);
  }

  private static List<String> messages(Outcome outcome) {
    List<String> messages = new ArrayList<>();
    for (JsonNode finding : outcome.json().get("findings")) {
      messages.add(finding.get("line") + " " + finding.get("message").asText());
    }
    return messages;
  }
}
