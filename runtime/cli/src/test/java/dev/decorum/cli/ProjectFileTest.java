package dev.decorum.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ProjectFileTest {
  private static final Path FILE = Path.of("/app/decorum.toml");
  private static final String TEXT =
      """
      version = 1 # première
      build = "out/../build"
      exclude = ["vendor", 'tests/**']
      precise = true
      """;

  @Test
  void encodingsAndLineEndingsChangeNothing(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("decorum.toml");
    for (byte[] bytes :
        List.of(
            TEXT.getBytes(ISO_8859_1),
            TEXT.getBytes(UTF_16),
            ("\uFEFF" + TEXT.replace("\n", "\r\n").strip()).getBytes(UTF_8))) {
      ProjectFile project = ProjectFile.read(Files.write(file, bytes));

      assertThat(project.paths("build")).containsExactly(folder.resolve("build"));
      assertThat(project.values("exclude")).containsExactly("vendor", "tests/**");
      assertThat(project.values("precise")).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          precise = true                | 1:1: a project file needs the line 'version = 1'
          version = 2~brand-new = 1     | 1:1: this project file has version 2
          version = 1~exlude = []       | 2:1: unknown key 'exlude'; did you mean 'exclude'?
          version = 1~clang = 'x'       | 2:1: unknown key 'clang'
          version = 1~engine = 'x'      | 2:1: unknown key 'engine'
          version = 1~output = 'x'      | 2:1: unknown key 'output'
          version = 1~precise = 'yes'   | 2:1: 'precise' takes true or false
          version = 1~paths = [1]       | 2:1: 'paths' takes a list of strings
          version = 1~fail-on = 'eror'  | 2:1: 'fail-on' cannot be 'eror'; did you mean 'error'?
          version = 1~build = out       | 2:9: this is not valid TOML
          """)
  void aMistakeIsLocated(String lines, String message) {
    assertThatThrownBy(() -> ProjectFile.parse(FILE, lines.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(FILE + ":" + message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> ProjectFile.parse(FILE, "version = 1\npaths = " + "[".repeat(500_000)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void mutantsAreReadOrRefused() {
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder mutant = new StringBuilder(TEXT);
      int at = random.nextInt(TEXT.length());
      mutant.replace(
          at, at + random.nextInt(3), "" + "[]{}\"'\\.=,\n0u".charAt(random.nextInt(13)));
      try {
        ProjectFile.parse(FILE, mutant.toString()).globs("exclude");
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1999);
  }
}
