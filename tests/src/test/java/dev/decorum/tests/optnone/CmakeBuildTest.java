package dev.decorum.tests.optnone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real build goes through {@code decorum cc}, and leaves its facts for {@code check}. */
class CmakeBuildTest {
  /** Only the optimizer can prove a local variable constant, so the program can tell. */
  private static final String PROBE =
      """
      #define REPORT(name) \\
        { int one = 1; printf("%s %s\\n", name, __builtin_constant_p(one) ? "fast" : "slow"); }
      #ifdef __cplusplus
      extern "C"
      #endif
      int printf(const char *, ...);
      """;

  @TempDir Path folder;
  private Decorum decorum;
  private Terminal terminal;

  @BeforeEach
  void writeProject() {
    terminal = Terminal.in(folder);
    decorum =
        Decorum.in(folder)
            .write(
                "CMakeLists.txt",
                """
                cmake_minimum_required(VERSION 3.16)
                project(probe CXX)
                set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
                add_compile_options(-O2 -Wall -Werror)
                add_library(parts parts.cpp)
                add_executable(probe main.cpp)
                target_link_libraries(probe parts)
                """)
            .write("probe.h", PROBE)
            .write(
                "parts.cpp",
                """
                #include "probe.h"
                void plain() REPORT("plain")
                int *grow() { return new int; }
                """)
            .write(
                "main.cpp",
                """
                #include "probe.h"
                void plain();
                int *grow();
                #pragma clang optnone on
                void inside() REPORT("inside")
                template <class T> void generic() REPORT("generic")
                void render() noexcept [[clang::nonblocking]] { grow(); }
                #pragma clang optnone off
                template <> void generic<char>() REPORT("special")
                int main() { plain(); inside(); generic<int>(); generic<char>(); }
                """);
  }

  @Test
  void asTheLauncher() {
    build(
        terminal.with("CXX", "clang++-22"),
        "-DCMAKE_CXX_COMPILER_LAUNCHER=" + Terminal.LAUNCHER + ";cc");
    assertCheckParses(0);

    decorum.write("parts.cpp", "void plain() {}\nint *grow() { return nullptr; }\n");
    assertThat(check("--cache-dir", "cache").at("/units/extracted").asInt()).isEqualTo(1);
    assertThat(check("--cache-dir", "cache").findValuesAsText("rule"))
        .doesNotContain("effect-violation");
  }

  @Test
  void asTheCompiler() {
    build(terminal.with("CXX", Terminal.LAUNCHER + " cc clang++-22"), "-GNinja");
    assertCheckParses(0);
  }

  @Test
  void aBuildCanKeepNoFacts() {
    build(
        terminal.with("CXX", Terminal.LAUNCHER + " cc clang++-22").with("DECORUM_CC_FACTS", "off"),
        "-GNinja");
    assertCheckParses(2);
  }

  private void build(Terminal builder, String option) {
    builder.output("cmake", "-B", "build", option);
    builder.output("cmake", "--build", "build");

    assertThat(terminal.output(folder + "/build/probe").lines())
        .containsExactly("plain fast", "inside slow", "generic slow", "special fast");
  }

  private void assertCheckParses(int units) {
    JsonNode afterBuild = check("--cache-dir", "cache");
    JsonNode parsed = check("--no-cache");

    assertThat(afterBuild.at("/units/extracted").asInt()).isEqualTo(units);
    assertThat(parsed.at("/units/extracted").asInt()).isEqualTo(2);
    assertThat(parsed.findValuesAsText("rule")).contains("effect-violation", "optnone-realtime");
    assertThat(afterBuild.get("findings")).isEqualTo(parsed.get("findings"));
    assertThat(decorum.run("attributes", "-p", "build", "--cache-dir", "cache"))
        .isEqualTo(decorum.run("attributes", "-p", "build", "--no-cache"));
  }

  private JsonNode check(String... cache) {
    List<String> words = new ArrayList<>(List.of("check", "-p", "build", "--format", "json"));
    words.addAll(List.of(cache));
    return decorum.run(words).json();
  }
}
