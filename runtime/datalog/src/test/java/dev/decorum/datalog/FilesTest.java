package dev.decorum.datalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private static final String R = ".decl r(n: number, s: symbol)\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream console = new ByteArrayOutputStream();

  private Solution run(Program program) {
    return program
        .newRun()
        .threads(3)
        .useFiles(folder, folder, new PrintStream(console, true, UTF_8))
        .solve();
  }

  private Solution run(String text) {
    return run(Programs.load(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF",
    "UTF-8, true, CRLF",
    "UTF-8, false, CR",
    "ISO-8859-1, false, CRLF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, false, LF",
    "UTF-32LE, true, LF"
  })
  void encodingsAndLineEndsChangeNothing(String charset, boolean marked, String lineEnd)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
    String rules = R + ".input r // é\n.decl out(n: number) .output out\nout(n) :- r(n, \"café\").";
    Files.writeString(
        folder.resolve("p.dl"), mark + rules.replace("\n", end), Charset.forName(charset));
    Files.writeString(
        folder.resolve("r.facts"),
        mark + "1\tcafé\n\n2\ttea\n3\tcafé".replace("\n", end),
        Charset.forName(charset));
    run(Program.loader().file(folder.resolve("p.dl")).load());
    assertThat(folder.resolve("out.csv")).content(UTF_8).isEqualTo("1\n3\n");
  }

  @Test
  void aByteThatIsNotUtf8DrawsAWarningAndSparesTheRest() throws IOException {
    // Written as Latin-1, the first two letters are the UTF-8 of one.
    Files.writeString(folder.resolve("r.facts"), "1\ta\n  \n2\tÃ©é\n3\té\n", ISO_8859_1);
    Path rules =
        Files.writeString(folder.resolve("p.dl"), R + ".input r .output r // é", ISO_8859_1);
    Program program = Program.loader().file(rules).load();
    Solution solution = run(program);
    assertThat(Programs.rows(solution.tuples("r"))).containsExactly("1 a", "2 éé", "3 é");
    assertThat(program.warnings()).singleElement().asString().contains("p.dl:2:23: ", "not UTF-8");
    assertThat(solution.warnings()).singleElement().asString().contains("r.facts:3:4: ", "Latin-1");
  }

  @Test
  void aBinaryFileIsNoProgram() throws IOException {
    Path file = Files.writeString(folder.resolve("p.dl"), "\177ELF\2\1\1\0\0\0");
    assertThatThrownBy(Program.loader().file(file)::load).hasMessageContaining("not a text file");
  }

  @Test
  void aMalformedFactFarIntoAFileNamesItsLineAndColumn() throws IOException {
    String good =
        IntStream.range(0, 200_000)
            .mapToObj(i -> "name" + i + "\t" + i + "\n")
            .collect(Collectors.joining());
    Files.writeString(folder.resolve("r.facts"), "s\tn\n" + good + "é\t12x\n" + good + "late\t\n");
    assertThatThrownBy(
            () -> run(".decl r(s: symbol, n: number) .input r(headers=true) .printsize r"))
        .isInstanceOf(DatalogException.class)
        .hasMessageStartingWith(
            folder.resolve("r.facts")
                + ":200002:3: error: cannot read column 2 (n) of 'r': this is not a number");
  }

  @Test
  void columnsDelimitersAndHeadersAreOptions() throws IOException {
    Files.writeString(folder.resolve("in.txt"), "name::skip::n\nb::x::20\na::y::-3\nb::z::20\n");
    run(
        R
            + ".input r(filename=\"in.txt\", delimiter=\"::\", columns=\"2:0\", headers=true)\n"
            + ".output r(IO=stdout, delimiter=\";\", headers=true) .printsize r");
    assertThat(console.toString(UTF_8))
        .isEqualTo("---------------\nr\nn;s\n===============\n-3;a\n20;b\n===============\nr\t2\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rfc4180=true", "compress=true", "IO=jsonfile", "IO=jsonfile, format=object"})
  void whatIsWrittenCanBeReadBack(String options) {
    String declarations =
        """
        .type L = [h: unsigned, t: L] .type S = A {} | B {x: float}
        .decl r(s: symbol, l: L, b: S)
        """;
    String directive = " r(filename=\"data\", " + options + ")\n";
    run(
        declarations
            + ".output"
            + directive
            + "r(\"a, é\", [4294967295, nil], $B(0.5)). r(\"\", nil, $A()).");
    Solution back = run(declarations + ".printsize r .input" + directive);
    assertThat(Programs.rows(back.tuples("r")))
        .containsExactlyInAnyOrder("a, é [4294967295, nil] $B(0.5)", " nil $A");
  }

  @Test
  void quotedValuesHoldQuotesAndLineBreaks() throws IOException {
    Files.writeString(folder.resolve("r.facts"), "1,\"say \"\"a,\nb\"\"\"\r\n2,plain\r\n");
    assertThat(Programs.rows(run(R + ".input r(rfc4180=true) .printsize r").tuples("r")))
        .isEqualTo(List.of("1 say \"a,\nb\"", "2 plain"));
  }

  @Test
  void aMissingFileAndAnUnsupportedMediumPointAtTheirDirectives() {
    assertThatThrownBy(() -> run(R + ".input r .output r"))
        .hasMessageStartingWith("test.dl:2:8: error: cannot find the fact file")
        .hasMessageContaining("-F");
    assertThatThrownBy(() -> run(R + ".output r(IO=sqlite)"))
        .hasMessageStartingWith("test.dl:2:9: error: IO=sqlite is not supported");
  }
}
