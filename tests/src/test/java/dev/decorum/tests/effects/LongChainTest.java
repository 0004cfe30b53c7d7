package dev.decorum.tests.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongChainTest {
  private static final int CALLS = 100_000;

  @ParameterizedTest
  @ValueSource(strings = {"", "f0();"})
  void aChainOrCycleOfAHundredThousandCallsIsShortened(String closingCall, @TempDir Path folder) {
    StringBuilder source = new StringBuilder("void *malloc(unsigned long); void f0(void);\n");
    source.append("void f%d(void) { %s malloc(1); }\n".formatted(CALLS, closingCall));
    for (int i = CALLS - 1; i >= 0; i--) {
      source.append("void f%d(void) { f%d(); }\n".formatted(i, i + 1));
    }
    source.append("__attribute__((nonblocking)) void entry(void) { f0(); }\n");

    Decorum.Outcome outcome =
        Decorum.in(folder).write("chain.c", source.toString()).run("check", "--no-cache", ".");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).contains("'f0' calls 'f1'", "'f" + CALLS + "' calls 'malloc'");
    assertThat(outcome.out().lines()).hasSizeLessThan(150);
  }
}
