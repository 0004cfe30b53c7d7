package dev.decorum.swift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.swift.syntax.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Extreme texts are read in a process of their own, which has little memory. */
class LimitsTest {
  private static final int FAR = 100_000;
  private static final int DEEP = Limits.NESTING - 6;
  private static final int LONG = Limits.CHAIN - 96;
  private static final String NESTED = "nested more than 256 levels";
  private static final String CHAINED = "chains more than 4096 operations";

  private record Extreme(String name, String text, String verdict) {}

  @Test
  void extremeTextsAreReadOrRefusedWithinTheCaps() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process reader =
        new ProcessBuilder(
                java, "-Xmx384m", "-XX:TieredStopAtLevel=1", "-cp", classes, Reader.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> lines = new String(reader.getInputStream().readAllBytes(), UTF_8).lines().toList();

    List<Extreme> extremes = extremes();
    assertThat(reader.waitFor()).as("%s", lines).isZero();
    assertThat(lines).hasSameSizeAs(extremes);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).as(extremes.get(i).name()).contains(extremes.get(i).verdict());
    }
  }

  /** Prints the verdict on each extreme text. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] arguments) throws Exception {
      for (Extreme extreme : extremes()) {
        System.out.println(Sources.verdict(extreme.text()));
      }
    }
  }

  private static List<Extreme> extremes() {
    return List.of(
        new Extreme("parentheses", nest("(", "1", ")", FAR), NESTED),
        new Extreme("closures", nest("{", "", "}", FAR), NESTED),
        new Extreme("interpolations", nest("\"\\(", "1", ")\"", FAR), NESTED),
        new Extreme("generics", "let a: " + nest("A<", "B", " >", FAR), NESTED),
        new Extreme("directives", nest("#if A\n", "", "#endif\n", FAR), NESTED),
        new Extreme("conditions", "#if " + nest("(", "A", ")", FAR) + "\n#endif", NESTED),
        new Extreme("sums", "1" + " + 1".repeat(FAR), CHAINED),
        new Extreme("members", "a" + ".b".repeat(FAR), CHAINED),
        new Extreme("branches", "if a {} else ".repeat(FAR) + "{}", CHAINED),
        new Extreme("choices", "a ? ".repeat(FAR) + "b" + " : c".repeat(FAR), CHAINED),
        new Extreme("arrows", "let a: " + "() -> ".repeat(FAR) + "B", CHAINED),
        new Extreme("ampersands", "a as B" + " & B".repeat(FAR), CHAINED),
        new Extreme("operators", "+/**/".repeat(FAR), "more than 1024 operator characters"),
        new Extreme("pound signs", "#".repeat(10 * FAR), "unexpected character U+0023"),
        new Extreme("tokens", "1,".repeat(Limits.TOKENS), "more than 2000000 tokens"),
        accepted("comments", nest("/*", "", "*/", FAR)),
        accepted("deep calls", "func f(_ a: Int) -> Int { " + nest("f(", "a", ")", DEEP) + " }"),
        accepted("deep closures", nest("a.map { ", "$0", " }", DEEP)),
        accepted("deep types", nest("struct A { ", "", " }", DEEP)),
        accepted(
            "deep inference",
            nest("struct A { func f() { _ = a }; var a = { ", "1", "; return 1 }() }", DEEP / 2)),
        accepted("deep assignments", nest("if case let a = b { c = { ", "", " } }", DEEP / 2)),
        accepted("long values", "a = [" + "1, ".repeat(FAR) + "]"),
        accepted("long types", "let a: " + "() -> ".repeat(1000) + "B"),
        accepted("long sums", "func f(a: Int) { _ = a" + " + a".repeat(LONG) + " }"),
        accepted("long members", "func f(a: A) { _ = a" + "?.b".repeat(LONG / 2) + " }"),
        accepted("long branches", "if a {} else ".repeat(LONG) + "{}"),
        accepted("aliases", lines(2000, i -> "typealias A%d = (A%d, A%<d)".formatted(i, i + 1))),
        accepted("values", lines(2000, i -> "let a%d = (a%d, a%<d)".formatted(i, i + 1))),
        accepted(
            "heirs",
            lines(600, i -> "class A%d: A%d { func f() { g() } }".formatted(i, (i + 1) % 600))),
        accepted("overloads", lines(3000, i -> "func f(_ a: A%d) { f(a) }".formatted(i))));
  }

  private static Extreme accepted(String name, String text) {
    return new Extreme(name, text, Sources.ACCEPTED);
  }

  private static String nest(String open, String core, String close, int depth) {
    return open.repeat(depth) + core + close.repeat(depth);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }
}
