package dev.decorum.tests.optnone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code decorum cc} stands in for the compiler. */
@Execution(ExecutionMode.CONCURRENT)
class CcTest {
  private static final String REGION =
      """
      #include "size.h"
      int fast(void) { return SIZE; }
      #pragma clang optnone on
      int slow(void) { int unused; return SIZE; }
      #pragma clang optnone off
      """;

  @TempDir Path folder;
  private Decorum files;
  private Terminal plain;
  private Terminal cc;

  /** From then on, what is built once on a machine prints nothing. */
  @BeforeAll
  static void compileOnce(@TempDir Path anywhere) {
    Terminal.in(anywhere)
        .output(Terminal.LAUNCHER, "cc", "clang-22", "-fsyntax-only", "-xc", "/dev/null");
  }

  @BeforeEach
  void writeSources() {
    files =
        Decorum.in(folder)
            .write("size.h", "#define SIZE 3\n")
            .write("region.c", REGION)
            .write("none.c", REGION.replaceAll("#pragma.*", ""));
    plain = Terminal.in(folder);
    cc = plain.through(Terminal.LAUNCHER, "cc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clang-22 -O2 -g -Wall -c none.c",
        "clang-22 -O2 -g -grecord-command-line -frecord-command-line -c none.c",
        "clang-22 -O2 -g -flto=thin -fno-integrated-cc1 -c -xc++ -include vector none.c",
        "gcc -O2 -g -Wall -c none.c"
      })
  void aUnitWithNoDirectiveGivesTheSameObjectFile(String command) throws IOException {
    Outcome expected = plain.run(command.split(" "));
    Path object = Files.move(folder.resolve("none.o"), folder.resolve("expected.o"));

    assertThat(cc.run(command.split(" "))).isEqualTo(expected);
    assertThat(folder.resolve("none.o")).hasSameBinaryContentAs(object);
  }

  @Test
  void diagnosticsDependenciesAndLinesAreTheCompilersOwn() throws IOException {
    Terminal flags = cc.through("clang-22", "-Wall", "-MD", "-MF", "ours.d", "region.c");
    Outcome ours = flags.run(Emitted.TO_IR);
    Outcome own =
        plain
            .through("clang-22", "-Wall", "-Wno-unknown-pragmas", "-MD", "-MF", "own.d", "region.c")
            .run(Emitted.TO_IR);

    assertThat(ours.err()).contains("unused variable").isEqualTo(own.err());
    assertThat(Files.readString(folder.resolve("ours.d")))
        .contains("size.h")
        .isEqualTo(Files.readString(folder.resolve("own.d")));
    assertThat(Emitted.in(ours.out()))
        .map(Emitted::place)
        .containsExactly("region.c:2", "region.c:4");
    assertThat(Emitted.optnoneIn(ours.out())).containsExactly("slow");
    assertThat(folder.resolve("region.c")).hasContent(REGION);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clang-22 --version",
        "clang-22 -dumpmachine",
        "clang-22 -cc1 -version",
        "clang-22 -E region.c",
        "clang-22 -MM region.c",
        "clang-22 -c missing.c",
        "clang-22 -Werror missing.o",
        "gcc -E region.c"
      })
  void whatCompilesNothingPassesThrough(String command) {
    assertThat(cc.run(command.split(" "))).isEqualTo(plain.run(command.split(" ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clang-22 -save-temps -O2 -S -emit-llvm -o out.ll region.c",
        "clang-22 -cc1 -O2 -emit-llvm -o out.ll region.c",
        "clang-22 --driver-mode=cl /O2 /c -Xclang -emit-llvm /Foout.ll region.c",
        "ccache clang-22 @words"
      })
  void theDecorationSurvivesOtherWaysToCompile(String command) throws IOException {
    files.write("words", "-O2 -S -emit-llvm -o out.ll region.c");

    cc.with("CCACHE_DIR", folder + "/ccache").output(command.split(" "));

    assertThat(Emitted.optnoneIn(Files.readString(folder.resolve("out.ll"))))
        .containsExactly("slow");
  }

  @Test
  void aStrayOffIsAWarningThatFlagsGovern() {
    files.write("stray.c", "#pragma clang optnone off\n");

    Outcome strict = cc.run("clang-22", "-Werror", "-c", "stray.c");

    assertThat(strict.err()).startsWith("stray.c:1:1: error: '#pragma clang optnone off' has no");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(folder.resolve("stray.o")).doesNotExist();
  }

  @Test
  void anotherCompilerFailsRatherThanLoseADecoration() {
    Outcome compile = cc.run("gcc", "-O2", "-c", "region.c");

    assertThat(compile.err()).contains("cannot apply", "region.c:3:1", "gcc is not clang");
    assertThat(compile.status()).isEqualTo(2);
    assertThat(folder.resolve("region.o")).doesNotExist();
  }

  @Test
  void anotherCompilerKeepsItsOwnSpelling() {
    files.write("own.c", "#pragma GCC optimize(0)\nint slow(void) { return 1; }\n");

    assertThat(cc.run("gcc", "-O2", "-c", "own.c")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void standardInputWaitsInTheUsersTemporaryFolder() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    files.writeScript("gcc", "ls \"$TMPDIR\"/*");

    assertThat(cc.with("TMPDIR", temporary.toString()).output("./gcc", "-c", "-xc", "-"))
        .isEqualTo("input\n");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aTemporaryFolderThatIsGoneStopsNoBuild() {
    cc.with("TMPDIR", folder + "/gone").output("gcc", "-c", "-xc", "-", "-o", "empty.o");

    assertThat(folder.resolve("empty.o")).isNotEmptyFile();
  }

  @Test
  void aPrecompiledHeaderSharesItsSwitch() {
    files
        .write("all.h", "#pragma clang optnone on\ntemplate <class T> T same(T x) { return x; }\n")
        .write("user.cpp", "int use() { return same(1); }\n");
    cc.output("clang-22", "-O2", "-g", "-xc++-header", "all.h", "-o", "ours.pch");
    plain.output("clang-22", "-O2", "-g", "-xc++-header", "all.h", "-o", "plain.pch");
    Terminal user = cc.through("clang-22", "user.cpp", "-include-pch");

    assertThat(Emitted.optnoneIn(user.through("ours.pch").output(Emitted.TO_IR)))
        .containsExactly("_Z3usev", "_Z4sameIiET_S0_");

    Outcome refused = user.through("plain.pch").run(Emitted.TO_IR);
    assertThat(refused.err()).contains("has lost the directives", "all.h");
    assertThat(refused.status()).isEqualTo(1);

    // The analysis reads the header's source, which only the precompiled file names.
    assertThat(
            files
                .run(List.of("check --format json user.cpp -- -include-pch plain.pch".split(" ")))
                .findings())
        .containsExactlyInAnyOrder("all.h:1 optnone-leak", "all.h:1 optnone-ignored");
  }
}
