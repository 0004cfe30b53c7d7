package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhyTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grow", "grow()", "src/bus.c:5", "bus.c:5"})
  void explainsABadAnswerDownToItsCause(String function) {
    Outcome why = decorum.run("why", function);

    assertThat(why.status()).isZero();
    assertThat(why.out())
        .containsSubsequence("src/bus.c:5:6", "nonblocking: no", "malloc", "{ malloc(8); }");
  }

  @Test
  void explainsAGoodAnswer() {
    assertThat(decorum.run("why", "scale").out())
        .containsSubsequence("nonblocking: yes", "'scale' is inferred nonblocking");
  }

  @Test
  void explainsALibrarysFunction() {
    decorum.write("src/lib.c", "#include <stdlib.h>\nvoid drop(void *p) { free(p); }\n");

    assertThat(decorum.run("why", "free").out()).containsSubsequence("stdlib.h", "'free' ");
  }

  @Test
  void instantiationsAreOneAnswerButOverloadsAreCandidates() {
    decorum.write(
        "dsp.cpp",
        """
        namespace dsp {
        template <class T> struct Filter { T step(T x) { return x; } };
        int gain(int x) { return Filter<int>().step(x); }
        float gain(float x) { return Filter<float>().step(x); }
        }
        """);

    Outcome step = decorum.run("why", "Filter::step", "dsp.cpp");
    Outcome gain = decorum.run("why", "gain", "dsp.cpp");

    assertThat(step.out()).contains("dsp::Filter<int>::step", "dsp::Filter<float>::step");
    assertThat(gain.status()).isEqualTo(2);
    assertThat(gain.err()).contains("ambiguous", "dsp.cpp:3  dsp::gain", "dsp.cpp:4  dsp::gain");
  }

  @Test
  void aMistypedMethodIsSoughtInItsClassFirst() {
    decorum.write("dsp.cpp", "struct Chorus { void step(); };\nstruct Wah { void step(); };\n");

    assertThat(decorum.run("why", "Wah::stepp", "dsp.cpp").err())
        .contains("Wah::step\n")
        .doesNotContain("Chorus");
    assertThat(decorum.run("why", "Equalizer::stepp", "dsp.cpp").err())
        .contains("Wah::step", "Chorus::step");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rendr", "Render", "end", "src/mixer.c:3"})
  void aMissListsTheCandidates(String function) {
    Outcome why = decorum.run("why", function);

    assertThat(why.status()).isEqualTo(2);
    assertThat(why.err()).contains("src/mixer.c:2  render");
  }
}
