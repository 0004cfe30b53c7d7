package dev.decorum.tests.cli;

import static dev.decorum.tests.cli.Project.VIOLATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuppressionTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grow(); // decorum-ignore effect-violation: only at start-up",
        "/* decorum-ignore effect-violation: only at start-up */ grow();",
        "// decorum-ignore effect-violation: only\n  // at start-up\n\n  grow();"
      })
  void aCommentSuppressesItsLine(String call) {
    Outcome check = check(call);

    assertThat(check.findings()).isEmpty();
    assertThat(check.status()).isZero();
  }

  @Test
  void aCommentThatSuppressesNothingIsANote() {
    Outcome check = check("scale(1); // decorum-ignore effect-violation: long gone");

    assertThat(check.findings()).containsExactly("src/mixer.c:4 suppression-unused");
    assertThat(check.status()).isZero();
  }

  @Test
  void eachRuleOfACommentIsJudgedAlone() {
    Outcome check = check("grow(); // decorum-ignore effect-conversion, effect-violation: why");

    assertThat(check.findings()).containsExactly("src/mixer.c:4 suppression-unused");
    assertThat(check.out()).contains("no effect-conversion finding");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          effect-violation        | gives no reason
          effect-violation:       | gives no reason
          : just because          | names no rule
          efect-violaton: because | Did you mean 'effect-violation'?
          """)
  void aMalformedCommentSuppressesNothing(String comment, String message) {
    Outcome check = check("grow(); // decorum-ignore " + comment);

    assertThat(check.findings()).containsExactly(VIOLATION, "src/mixer.c:4 suppression-malformed");
    assertThat(check.out()).contains(message);
  }

  @Test
  void aCommentIsNotUnusedWhileItsCheckIsOffOrAUnitFails() {
    String unused = "scale(1); // decorum-ignore effect-violation: why";
    assertThat(check(unused, "--disable", "effect-violation").findings()).isEmpty();

    decorum.write("src/broken.c", "#error no\n");
    assertThat(check(unused).findings()).containsExactly("src/broken.c:1 compile-error");
  }

  @Test
  void aUsersCheckCanBeSuppressedAndThenGoUnused() {
    decorum.write("rand.dl", Project.NO_RAND);
    String comment = " // decorum-ignore no-rand: it is only dither";

    decorum.write("src/bus.c", Project.BUS.strip() + comment);
    assertThat(check("", "--rules", "rand.dl").findings()).isEmpty();

    decorum.write("src/bus.c", Project.BUS.strip().replace("rand();", "4;") + comment);
    assertThat(check("", "--rules", "rand.dl").findings())
        .containsExactly("src/bus.c:6 suppression-unused");
  }

  private Outcome check(String call, String... options) {
    List<String> words = new ArrayList<>(List.of("check", "--format", "json"));
    words.addAll(List.of(options));
    return decorum.write("src/mixer.c", Project.MIXER.replace("grow();", call)).run(words);
  }
}
