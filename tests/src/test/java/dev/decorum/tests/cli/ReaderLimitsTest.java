package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Endless input is refused at its stated limit, in a small heap and little processor time. */
class ReaderLimitsTest {
  @TempDir Path folder;

  static List<Arguments> inputs() {
    return List.of(
        arguments("--baseline", "printf '{\"x\":'; yes [", "64 levels of nesting"),
        arguments("--baseline", "printf '{\"findings\":[{\"file\":\"'; yes | tr -d '\\n'", "16 Mi"),
        arguments("--models", "echo decorum-models 1; yes", "limit of 16 MiB"),
        arguments("--project", "echo version = 1; yes '#'", "limit of 1 MiB"),
        arguments(
            "--project", "printf 'version = 1\\npaths = '; yes [ | head -400000", "128 levels"));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void theRefusalNamesTheLimit(String option, String writer, String limit) {
    Decorum.in(folder).write("a.c", "void f(void) {}\n");
    Terminal terminal = Terminal.in(folder);
    terminal.output(Terminal.LAUNCHER, "--version");

    Outcome check =
        terminal
            .with("DECORUM_JAVA_OPTIONS", "-Xmx128m")
            .through("bash", "-c", "ulimit -t 30; exec \"$@\" <(exec 2>&-; " + writer + ")", "bash")
            .run(Terminal.LAUNCHER, "check", "a.c", option);

    assertThat(check.err()).contains(limit).hasLineCount(1);
    assertThat(check.status()).isEqualTo(2);
  }
}
