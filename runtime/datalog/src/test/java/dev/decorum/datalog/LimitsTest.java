package dev.decorum.datalog;

import static dev.decorum.datalog.Programs.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LimitsTest {
  private static final int SCALE = Integer.getInteger("decorum.seeds", 1);
  private static final String N = ".decl n(x: number) .output n\n";

  /** Has no arithmetic in a recursion, and limits for what mutations may make of it. */
  private static final String SAMPLE =
      """
      #define PAIR( a , b ) [ a , b ]
      #if 1 + 2 > 2 && defined( PAIR )
      .type Id <: number .type Either = Id | number
      #endif
      .type List = [ head : Id , tail : List ] .type Shape = Dot { } | Line { length : float }
      .comp Graph < T > { .decl edge ( a : T , b : T ) overridable edge ( 1 , 2 ) . }
      .comp Ring : Graph < Id > { .override edge edge ( 2 , 1 ) . } .init g = Ring
      /** Doc. */ .decl path ( a : Id , b : Id ) choice-domain ( a , b ) .limitsize path ( n = 9 )
      path ( a , b ) :- g.edge ( a , b ) ; path ( a , c ) , g.edge ( c , b ) , ! near ( c ) .
      .decl near ( a : Id ) inline near ( a ) :- a < 0 .
      .decl same ( a : Id , b : Id ) eqrel same ( a , b ) :- path ( a , b ) .
      .decl out ( l : List , s : Shape , t : symbol ) .output out .limitsize out ( n = 9 )
      out ( PAIR ( a , nil ) , $Line ( 1.5 ) , cat ( "n" , to_string ( m + 1 ) ) ) :-
        same ( a , _ ) , m = max x : { path ( x , a ) , x != count : g.edge ( _ , _ ) } .
      out ( l , s , t ) <= out ( l , s , u ) :- strlen ( t ) < range ( 0 , 3 ) , match ( "n.*" , u ) .
      """;

  @TempDir Path folder;

  @Test
  void nestingAndSizeHaveLimits() {
    assertThat(refusal(N + "n(" + "(".repeat(100_000))).contains("nested more than 200 deep");
    assertThat(refusal(N + "n(" + "-".repeat(100_000) + "1).")).contains("more than 20000 tokens");
    assertThat(refusal(N + "n(1) :- " + "(n(1); n(2)), ".repeat(40) + "n(3)."))
        .contains("more than 4096 alternatives");
    assertThat(refusal(".comp C { .init a = C .init b = C } .init c = C"))
        .contains("nested more than 100 deep");
  }

  @Test
  void whatIsWithinTheLimitsRuns() {
    assertThat(Programs.out(".decl out(x: number) out(" + "1 + ".repeat(2000) + "1)."))
        .containsExactly("2001");
    assertThat(
            Programs.out(
                ".decl out(x: number) out(" + "(".repeat(190) + "1" + ")".repeat(191) + "."))
        .containsExactly("1");
  }

  @Test
  void aMatchThatExhaustsTheStackNamesItsRule() {
    String rules =
        """
        .decl s(x: symbol, n: number) s("ab", 0). s(cat(x, x), n + 1) :- s(x, n), n < 22.
        n(1) :- s(x, 22), match("(a|b)*", x).
        """;
    assertThat(refusal(N + rules)).startsWith("test.dl:3:1: error: a symbol of 8388608 bytes");
  }

  @Test
  void macrosAndIncludesCannotGrowWithoutBound() throws IOException {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " M" + i + "\n")
            .collect(Collectors.joining());
    assertThat(refusal(doubling + "M60")).contains("more than 5000000 tokens");
    Path file = Files.writeString(folder.resolve("self.dl"), ".include \"self.dl\"\n");
    assertThat(refusal(".include \"" + file + "\"")).contains("nested more than 200 deep", ".once");
  }

  @Test
  void mutatedProgramsAreRunOrRefused() {
    List<String> words = List.of(SAMPLE.replace("\n", " \n ").split(" ", -1));
    assertThat(refusal(SAMPLE)).isEqualTo("accepted");
    int accepted = 0;
    for (int seed = 0; seed < 3000 * SCALE; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<String> mutant = new ArrayList<>(words);
      for (int count = 1 + random.nextInt(2); count > 0; count--) {
        int at = random.nextInt(mutant.size());
        String other = words.get(random.nextInt(words.size()));
        switch (random.nextInt(8)) {
          case 0 -> mutant.remove(at);
          case 1 -> mutant.add(at, other);
          case 2 -> mutant.set(at, Character.toString(random.nextInt(160)));
          default -> mutant.set(at, similar(mutant.get(at), words, random));
        }
      }
      String text = String.join(" ", mutant);
      try {
        Programs.load(text).newRun().solve();
        accepted++;
      } catch (DatalogException e) {
        assertThat(e.diagnostics()).as(text).isNotEmpty();
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(accepted).isGreaterThan(100);
  }

  /** Swapping a name for a name gets past the parser, to the checks and the engine. */
  private static String similar(String word, List<String> words, Random random) {
    String other;
    do {
      other = words.get(random.nextInt(words.size()));
    } while (other.matches("\\w+") != word.matches("\\w+")
        || (other.length() > 1) != (word.length() > 1));
    return other;
  }

  @Test
  void mutatedFactsAreReadOrRefused() throws IOException {
    String types =
        ".type L = [h: symbol, t: L] .type S = A {} | B {x: float, l: L} .decl r(n: number, s: S, t: symbol) .output r\n";
    List<String> options = List.of("", "rfc4180=true", "delimiter=\", \"", "IO=jsonfile");
    List<String> samples =
        List.of(
            "1\t$B(1.5, [\"a\", [b, nil]])\tx\r\n-2\t$A\ty\n",
            "1,\"$B(1.5, [\"\"a\"\", nil])\",\"x\ny\"\n2,$A,z",
            "1, $B(2, [a, nil]), x\n",
            "[[1, \"$A\", \"x\"], {\"n\": 2, \"s\": \"$B(1, nil)\", \"t\": \"y\"}]");
    PrintStream console = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    for (int format = 0; format < samples.size(); format++) {
      String option = options.get(format);
      Program program =
          Programs.load(
              types + ".input r(filename=\"r\"" + (option.isEmpty() ? "" : ", ") + option + ")");
      Random random = new Random(format);
      for (int trial = 0; trial < 300 * SCALE; trial++) {
        byte[] bytes = samples.get(format).getBytes(UTF_8);
        for (int count = Math.min(trial, 1 + random.nextInt(3)); count > 0; count--) {
          byte other = bytes[random.nextInt(bytes.length)];
          bytes[random.nextInt(bytes.length)] =
              random.nextBoolean() ? other : (byte) random.nextInt();
        }
        Files.write(folder.resolve("r"), bytes);
        try {
          program.newRun().useFiles(folder, Path.of("-"), console).solve();
        } catch (DatalogException e) {
          assertThat(trial).as(e.getMessage()).isPositive();
          assertThat(e.diagnostics().get(0).location()).isNotNull();
        }
      }
    }
  }

  @Test
  void runningOutOfMemoryNamesTheRelation() throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Runaway.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    assertThat(output).startsWith("test.dl:1:7: error: out of memory while 'n' grew past ");
  }

  static final class Runaway {
    private Runaway() {}

    public static void main(String[] arguments) {
      System.out.println(refusal(N + "n(range(0, 100000)). n(x + 100000) :- n(x)."));
    }
  }
}
