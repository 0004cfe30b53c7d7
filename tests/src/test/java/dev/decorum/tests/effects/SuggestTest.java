package dev.decorum.tests.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The patch of {@code decorum suggest} applies, compiles, and leaves clang only the true warnings.
 */
class SuggestTest {
  private static final String HEADER =
      """
      #pragma once
      #ifdef __cplusplus
      extern "C" {
      #endif
      int codec_step(int), codec_open(void);
      #ifdef __cplusplus
      }
      struct Smoother {
        Smoother(float);
        ~Smoother();
        auto next() const & -> float;
        float value;
      };
      template <class T> struct Delay { T tap() const; };
      extern template struct Delay<float>;
      float shape(float) noexcept, limit(float), onlyLocal(float), unused(float);
      int &counter();
      #endif
      """;

  @TempDir Path folder;

  @Test
  void patchRemovesClangsFalseWarnings() throws Exception {
    Decorum decorum =
        Decorum.in(folder)
            .write("dsp.h", HEADER)
            .write(
                "engine.cpp",
                """
                #include "dsp.h"
                float render(Delay<float> &delay) noexcept [[clang::nonblocking]] {
                  Smoother gain(1);
                  codec_open();
                  return shape(gain.next()) + delay.tap() + codec_step(1);
                }
                int count() noexcept [[clang::nonallocating]] { return counter(); }
                """)
            .write(
                "dsp.cpp",
                """
                #include "dsp.h"
                Smoother::Smoother(float start) : value(start) {}
                Smoother::~Smoother() {}
                auto Smoother::next() const & -> float { return value; }
                template <class T> T Delay<T>::tap() const { return 0; }
                template struct Delay<float>;
                float onlyLocal(float x) { return limit(x); }
                float shape(float x) noexcept { return onlyLocal(x); }
                float unused(float x) { return x; }
                int &counter() { static int value; return value; }
                """)
            .write("limit.cpp", "#include \"dsp.h\"\nfloat limit(float x) { return x; }\n")
            .write(
                "codec.c",
                """
                #include <stdlib.h>
                #include "dsp.h"
                int codec_step(int x) { return x; }
                int codec_open(void) { return malloc(1) != 0; }
                """);
    Terminal.in(folder).output("git", "init", "-q");
    assertThat(clangWarnings()).hasSize(8);

    String patch = decorum.run("suggest", "--no-cache", ".").out();
    assertThat(Files.readString(folder.resolve("dsp.h"))).isEqualTo(HEADER);
    decorum.write("annotations.patch", patch);
    Terminal.in(folder).output("git", "apply", "annotations.patch");

    assertThat(clangWarnings()).singleElement().asString().contains("'codec_open'");
    assertThat(Files.readString(folder.resolve("dsp.h")))
        .contains("onlyLocal(float), unused(float);");
    assertThat(decorum.run("check", "--no-cache", "--format=json", ".").findings())
        .containsExactly("engine.cpp:4 effect-violation");
  }

  @Test
  void patchRepeatsAConstraintThatOnlyTheFirstDeclarationHas() throws Exception {
    Decorum decorum =
        Decorum.in(folder)
            .write(
                "a.cpp",
                """
                template <class T> struct Gain { T step() const noexcept [[clang::nonblocking]]; };
                template <class T> T Gain<T>::step() const noexcept { return 0; }
                auto level() noexcept [[clang::nonallocating]] -> int;
                auto level() noexcept -> int { return Gain<int>().step(); }
                """)
            .write(
                "b.c",
                "static void tick(void) __attribute__((nonblocking));\nstatic void tick(void) {}\n");
    assertThat(decorum.run("check", "--no-cache", "--format=json", ".").findings()).hasSize(3);

    decorum.run("suggest", "--no-cache", "--apply", ".");

    assertThat(decorum.run("check", "--no-cache", "--compat=clang", ".").status()).isZero();
    assertThat(decorum.run("suggest", "--no-cache", ".").out()).isEmpty();
  }

  private List<String> clangWarnings() {
    return Terminal.in(folder)
        .errors(
            "clang-22",
            "-fsyntax-only",
            "-Wfunction-effects",
            "-Wfunction-effect-redeclarations",
            "engine.cpp",
            "dsp.cpp",
            "limit.cpp",
            "codec.c")
        .lines()
        .filter(line -> line.contains("warning:"))
        .toList();
  }
}
