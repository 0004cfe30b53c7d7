package dev.decorum.tests.d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Case;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Has ldc2 compile what {@code lower} and {@code suggest} write. */
class LdcAgreementTest {
  private static final Path CASES = Decorum.HOME.resolve("tests/cases/d");
  private static final Pattern FAULTY = Pattern.compile("want: d-(?!deprecated|override)");

  /** These hold something that {@code lower} reports as lost, or that replaces part of druntime. */
  private static final List<String> INEXPRESSIBLE =
      List.of(
          "dip_custom_runtime",
          "dip_doubts.d",
          "dip_implements.d",
          "dip_scopes.d",
          "dip_sequences.d");

  /** This one compiles, although it pins weak values on functions that ldc2 infers. */
  private static final String WEAKENED = "dip_spellings.d";

  @TempDir Path folder;

  static List<String> proposedCases() throws IOException {
    try (Stream<Path> entries = Files.list(CASES)) {
      return entries
          .map(entry -> entry.getFileName().toString())
          .filter(name -> name.startsWith("dip_") && !INEXPRESSIBLE.contains(name))
          .sorted()
          .toList();
    }
  }

  /** Each case has errors on purpose, so their lines are taken out first. */
  @ParameterizedTest
  @MethodSource("proposedCases")
  void aLoweredCaseCompilesWithItsLinesAndComments(String name) throws IOException {
    Case program = Case.read(CASES.resolve(name));
    Decorum decorum = Decorum.in(folder.resolve("in"));
    List<String> files = program.arguments().stream().filter(word -> word.endsWith(".d")).toList();
    for (String file : files) {
      List<String> lines = new ArrayList<>(Files.readAllLines(program.folder().resolve(file)));
      lines.replaceAll(
          line ->
              !FAULTY.matcher(line).find()
                  ? line
                  : line.strip().startsWith("return") ? "assert(0);" : "");
      decorum.write(file, String.join("\n", lines));
    }
    List<String> words = new ArrayList<>(List.of("lower", "--no-cache", "-o", "../out"));
    words.addAll(program.arguments());

    Outcome outcome = decorum.run(words);

    assertThat(outcome.status()).as(outcome.err()).isEqualTo(name.equals(WEAKENED) ? 1 : 0);
    compile(folder.resolve("out"), files);
    for (String file : files) {
      assertThat(comments(folder.resolve("out").resolve(file)))
          .isEqualTo(comments(decorum.directory().resolve(file)));
    }
  }

  @Test
  void theCompilerSeesTheResolvedAttributes() throws IOException {
    Decorum.in(folder)
        .write(
            "a.d",
            """
            import std.meta : AliasSeq;
            int state;
            @AliasSeq!(nogc, nothrow):
            @gc @system int one() { return 1; }
            class C { @final @throws int two() { return state; } }
            static assert([__traits(getFunctionAttributes, one)] == ["pure", "nothrow", "@system"]);
            static assert([__traits(getFunctionAttributes, C.two)] == ["@nogc", "@safe"]);
            static assert(__traits(isFinalFunction, C.two));
            """)
        .run("lower", "--no-cache", "-o", "out", "a.d");

    compile(folder.resolve("out"), List.of("a.d"));
  }

  @Test
  void whatTodaysDCannotSayIsReported() {
    Outcome outcome =
        Decorum.in(folder)
            .write("a.d", "@gc auto f() { return 1; }\nenum e = FunctionSafety.safe;")
            .run("lower", "--no-cache", "-o", "out", "a.d");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("a.d:1:10: warning: 'a.f' is declared gc, but today's D infers it")
        .contains("a.d:2:10: warning: today's D has no 'FunctionSafety'");
  }

  @Test
  void anInferredGuaranteeThatLdcWouldRejectIsWithheld() {
    Outcome outcome =
        Decorum.in(folder)
            .write(
                "a.d",
                """
 int state;
 int delegate() counter() { return delegate() => state++; }
 void ping()(int n) { pong(n); }
 void pong()(int n) { ping(n); }
 void late(Exception e) { return; throw e; }
 void user() { counter(); ping(1); late(null); }
 """)
            .run("lower", "--no-cache", "-o", "out", "a.d");

    assertThat(outcome.err())
        .contains("'a.counter' is pure, but", "'a.late' is nothrow, but", "mutual recursion");
    compile(folder.resolve("out"), List.of("a.d"));
  }

  @Test
  void suggestionsCompile() throws IOException {
    Decorum.in(folder)
        .write(
            "a.d",
            """
            import std.algorithm, std.conv;
            int state;
            int total(int[] a) { return a.map!(x => x * 2).sum; }
            string shown(int n) { return n.to!string; }
            class Base { int get() { return 1; } }
            class Derived : Base { override int get() { return state; } }
            """)
        .run("suggest", "--no-cache", "--apply");

    assertThat(Files.readString(folder.resolve("a.d")))
        .contains("total(int[] a) @nogc @safe nothrow pure {", "shown(int n) @safe nothrow pure {")
        .contains("{ int get() @nogc @safe nothrow {");
    compile(folder, List.of("a.d"));
  }

  /** ldc2 accepts its own library, so any error in it is ours. */
  @Test
  void theInstalledLibraryHasNoError() {
    Decorum.in(folder).write("empty.d", "");
    Matcher object =
        Pattern.compile("import +object\\s+\\((.*)/object.d\\)")
            .matcher(Terminal.in(folder).output("ldc2", "-v", "-o-", "empty.d"));
    assertThat(object.find()).isTrue();

    Outcome outcome =
        Decorum.in(Path.of(object.group(1)))
            .run("check", "--no-cache", "--compat=dmd", "--format=json");

    assertThat(outcome.findings()).allMatch(finding -> finding.endsWith("d-unresolved"));
    assertThat(outcome.json().at("/units/total").asInt()).isGreaterThan(600);
  }

  private static void compile(Path directory, List<String> files) {
    Terminal.in(directory).through("ldc2", "-o-").output(files);
  }

  private static List<String> comments(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.replaceFirst("^.*?(?=//|$)", ""))
        .toList();
  }
}
