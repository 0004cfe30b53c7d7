package dev.decorum.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decorum.analysis.SuppressionComments.Comment;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three small languages that users write for the pipeline. */
@Timeout(60)
class ParsersTest {
  @Nested
  class Models {
    private static final String TEXT =
        """
        decorum-models 1
        # Our résumé.
        [blocks] waits, at times
        lock,unlock, operator new[], std::operator<<, sem_*,
        Pair<int, char>::swap, operator,, last
        """;

    @Test
    void namesAreTakenVerbatim() {
      assertThat(LibraryModel.parse("m", TEXT, 3))
          .allMatch(m -> m.equals(new LibraryModel(m.name(), "blocks", "waits, at times", 3)))
          .map(LibraryModel::name)
          .containsExactly(
              "lock",
              "unlock",
              "operator new[]",
              "std::operator<<",
              "sem_*",
              "Pair<int, char>::swap",
              "operator,",
              "last");
    }

    @Test
    void encodingsAndLineEndingsChangeNothing(@TempDir Path folder) throws IOException {
      Path file = folder.resolve("m.models");
      RuleFiles rules = new RuleFiles(folder, List.of(), List.of(file));
      for (byte[] bytes :
          List.of(
              TEXT.getBytes(ISO_8859_1),
              TEXT.getBytes(UTF_16),
              TEXT.replace(' ', '\u00A0').getBytes(UTF_8),
              ("\uFEFF" + TEXT.replace("\n", " \r\n").strip()).getBytes(UTF_8))) {
        Files.write(file, bytes);
        assertThat(LibraryModel.readAll(rules)).isEqualTo(LibraryModel.parse("m", TEXT, 1));
      }
      Files.write(file, new byte[(16 << 20) + 1]);
      assertThatThrownBy(() -> LibraryModel.readAll(rules)).hasMessageContaining("limit of 16 MiB");
    }

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        quoteCharacter = '"',
        textBlock =
            """
            [safe] why                   | m:1: a model file starts with
            decorum-models 2             | m:1: this model file has version 2
            decorum-models 1;malloc      | m:2: these names have no heading
            decorum-models 1;;[block] x  | m:3: unknown verdict 'block'; did you mean 'blocks'?
            decorum-models 1;[safe]      | m:2: this heading gives no reason
            decorum-models 1;[safe why   | m:2: this heading lacks its ']'
            """)
    void aMistakeIsLocated(String lines, String message) {
      assertThatThrownBy(() -> LibraryModel.parse("m", lines.replace(';', '\n'), 0))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(message);
    }

    @Test
    void mutantsAreReadOrRefused() {
      assertThat(refusedMutants(TEXT, text -> LibraryModel.parse("m", text, 0))).isPositive();
    }
  }

  @Nested
  class Comments {
    private static final String TEXT =
        """
        f("é😀", '"'); // decorum-ignore a-b , c: see: this
        /* decorum-ignore d: block */
        /* more
           words */ // and more

        /+ D +/ g();
        /**
         * decorum-ignore e
         */
        h();
        """;

    @Test
    void eachCoversItsLineOrTheNextWithCode() {
      assertThat(SuppressionComments.scan(TEXT))
          .containsExactly(
              new Comment(1, 18, 1, List.of("a-b", "c"), "see: this"),
              new Comment(2, 4, 6, List.of("d"), "block"),
              new Comment(8, 4, 10, List.of("e"), ""));
    }

    @ParameterizedTest
    @ValueSource(
        strings = {
          "puts(\"// decorum-ignore a: b\");",
          "// write decorum-ignore a: b to silence it",
          "// decorum-ignored a: b",
          "int x = decorum-ignore * 2;"
        })
    void proseAndCodeAreNoSuppressions(String line) {
      assertThat(SuppressionComments.scan(line)).isEmpty();
    }

    @Test
    void noMutantIsRefusedAndHugeFilesTakeLinearTime() {
      assertThat(refusedMutants(TEXT, SuppressionComments::scan)).isZero();
      assertThat(SuppressionComments.scan("// decorum-ignore a: b\n".repeat(200_000)))
          .hasSize(200_000);
    }
  }

  @Nested
  class Patterns {
    private static final Path BASE = Path.of("/home/test/app");

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        textBlock =
            """
            *.c             | src/a.c         | true
            *.c             | src/a.cpp       | false
            vendor          | lib/vendor/a.c  | true
            vendor/         | lib/vendor/a.c  | true
            ./vendor        | lib/vendor/a.c  | false
            src/*.c         | src/dsp/a.c     | false
            src/**/*.c      | src/a.c         | true
            src/**          | src/dsp/a.c     | true
            src/**          | lib/src/a.c     | false
            *.{c,c{pp,xx}}  | a.cxx           | true
            v[0-9]?.c       | v1x.c           | true
            v[!0-9].c       | v1.c            | false
            test            | src/a.c         | false
            tests           | ../tests/a.c    | true
            ../lib/*.c      | ../lib/a.c      | true
            /usr/**/a.h     | /usr/x/y/a.h    | true
            """)
    void matchAsInGitignore(String glob, String path, boolean matches) {
      assertThat(Globs.NONE.with(BASE, glob).matches(BASE.resolve(path).normalize()))
          .isEqualTo(matches);
    }

    @Test
    void noPatternTakesExponentialTime() {
      Globs stars = Globs.NONE.with(BASE, "**/".repeat(40) + "*a".repeat(40) + "b");

      assertThat(stars.matches(BASE.resolve("a/".repeat(40) + "a".repeat(200)))).isFalse();
      assertThatThrownBy(() -> Globs.NONE.with(BASE, "{a,b}".repeat(40)))
          .hasMessageContaining("over 256 forms");
    }

    @Test
    void mutantsAreReadOrRefused() {
      Consumer<String> match = glob -> Globs.NONE.with(BASE, glob).matches(BASE.resolve("s/a.c"));

      assertThat(refusedMutants("../s/**/[!a-c]?*.{c,h{pp,}}", match)).isPositive();
    }
  }

  /** Feeds seeded mutants to a parser. Anything but a refusal fails the test. */
  private static int refusedMutants(String text, Consumer<String> parser) {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder mutant = new StringBuilder(text);
      for (int edits = 1 + random.nextInt(6); edits > 0 && !mutant.isEmpty(); edits--) {
        int at = random.nextInt(mutant.length());
        int from = random.nextInt(text.length());
        mutant.replace(
            at,
            at + random.nextInt(4),
            text.substring(from, Math.min(text.length(), from + random.nextInt(4))));
      }
      try {
        parser.accept(mutant.toString());
      } catch (InputException refusal) {
        refused++;
      }
    }
    return refused;
  }
}
