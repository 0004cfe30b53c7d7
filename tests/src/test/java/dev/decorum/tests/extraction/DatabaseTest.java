package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What exporters put in a compilation database, an item at a time. */
class DatabaseTest {
  /** Line 4 is a violation only if the macro and the header have arrived. */
  private static final String PROBE =
      """
      #include "prelude.h"
      void play(void) REALTIME {
      #if LEVEL == 2
        elsewhere();
      #elif LEVEL == 3
        elsewhere();
      #endif
      }
      """;

  private static final String FLAGS = "-Iinclude -DLEVEL=2 -c a.c";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Decorum.in(folder).write("include/prelude.h", Workspace.PRELUDE).write("a.c", PROBE);
  }

  @Test
  void aCommandAndArgumentsAreQuotedAlike() {
    decorum
        .write("my include/extra.h", "_Static_assert(sizeof NAME == 6 && QUOTE == 34, \"\");\n")
        .write("a b.c", PROBE + "#include <extra.h>\n");
    String command =
        "cc -I include -Imy\\ include \"-DNAME=\\\"a $ b\\\"\" -DQUOTE=\\''\"'\\' -D LEVEL=2 -c 'a b.c'";
    List<String> words =
        List.of(
            "cc",
            "-Iinclude",
            "-I",
            "my include",
            "-DNAME=\"a $ b\"",
            "-DQUOTE='\"'",
            "-DLEVEL=2",
            "a b.c");

    Outcome run = check(List.of(entry("a b.c", command), entry("a b.c", words)));

    assertThat(Workspace.violations(run)).containsExactly("a b.c:4");
    assertThat(Workspace.units(run, "total")).isOne();
  }

  @Test
  void aRelativeDirectoryStartsFromTheDatabase() {
    Map<String, Object> entry =
        Workspace.entry("deep", "../../a.c", "cc -I../../include -DLEVEL=2 -c ../../a.c");
    decorum.write("build/compile_commands.json", Workspace.database(List.of(entry)));

    assertThat(Workspace.violations(Workspace.check(decorum, "-p", "build", "--no-cache")))
        .containsExactly("a.c:4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void databasesAndNestedResponseFilesAreReadInAnyEncoding(String name) throws IOException {
    Charset charset = Charset.forName(name);
    decorum.write("süd ost/prelude.h", Workspace.PRELUDE);
    Files.writeString(folder.resolve("außen.rsp"), "-DLEVEL=2\r\n@inner.rsp\r\n", charset);
    Files.writeString(folder.resolve("inner.rsp"), "\"-Isüd ost\"\r\n", charset);
    String database = Workspace.database(List.of(entry("a.c", "cc @außen.rsp -c a.c")));
    Files.writeString(
        folder.resolve("compile_commands.json"), database.replace("\n", "\r\n"), charset);

    assertThat(Workspace.violations(Workspace.check(decorum, "-p", ".", "--no-cache")))
        .containsExactly("a.c:4");
  }

  @Test
  void flagsTooLongForACommandLineStillArrive() {
    String text = "x".repeat(200_000);
    decorum
        .write("long.rsp", "'-DTEXT=\"\\n" + text + "\"'")
        .write("a.c", PROBE + "_Static_assert(sizeof TEXT == 200002, \"\");\n");

    assertThat(Workspace.violations(check("cc @long.rsp " + FLAGS))).containsExactly("a.c:4");
  }

  @Test
  void aMissingResponseFileIsNamed() {
    Outcome run = check("cc @gone.rsp " + FLAGS);

    assertThat(Workspace.violations(run)).containsExactly("a.c:4");
    assertThat(run.err()).contains("gone.rsp is missing");
  }

  @Test
  void flagsOfGccAloneAreDroppedWithAReason() {
    decorum.write("a.c", PROBE + "#ifndef __CHAR_UNSIGNED__\n#error\n#endif\n");

    Outcome run =
        check(
            "gcc -fno-tree-pre -fconserve-stack -mindirect-branch=thunk -mpreferred-stack-boundary=3"
                + " -fsanitize=bounds-strict -fno-canonical-system-headers -fdiagnostics-color=always"
                + " --param max-inline-insns-single=9 -Wlogical-op -funsigned-char -march=nonesuch "
                + FLAGS);

    assertThat(Workspace.violations(run)).containsExactly("a.c:4");
    assertThat(run.err())
        .containsPattern("dropped -fno-tree-pre: clang [\\d.]+ does not take it")
        .contains("dropped -Wlogical-op: it does not change how the source is parsed");
  }

  @Test
  void warningsNeverFailAUnit() {
    decorum.write("a.c", PROBE + "int sloppy(int unused) { int *p = 1; undeclared(p); }\n");

    Outcome run = check("gcc -Wall -Wextra -Werror -Werror=return-type -pedantic-errors " + FLAGS);

    assertThat(Workspace.violations(run)).containsExactly("a.c:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ccache gcc",
        "/usr/bin/sccache distcc /opt/tools/gcc-13",
        "env CCACHE_DIR=/x/cc ccache clang",
        "cmake -E env LANG=C cc",
        "decorum cc clang-22",
        "external/local_config_cc/cc_wrapper.sh",
        "x86_64-linux-gnu-gcc-12",
        "our-own-gcc"
      })
  void anyLauncherMayStandInFront(String compiler) {
    assertThat(Workspace.violations(check(compiler + " " + FLAGS))).containsExactly("a.c:4");
  }

  @Test
  void theCompilersNameGivesTheLanguageAndTheTarget() {
    decorum.write("a.c", PROBE + "static_assert(sizeof(decltype(nullptr)) == 4, \"\");\n");

    assertThat(Workspace.violations(check("arm-none-eabi-g++ -mcpu=cortex-m4 -mthumb " + FLAGS)))
        .containsExactly("a.c:4");
  }

  @Test
  void theFlagsOfMsvcAreTranslated() {
    assertThat(
            Workspace.violations(check("cl.exe /nologo /W4 /I include /DLEVEL=2 /Foa.obj /c a.c")))
        .containsExactly("a.c:4");
  }

  @Test
  void bazelsExporterWorks() throws IOException {
    decorum
        .write("execroot/bin/level.h", "#define LEVEL 2\n")
        .write("a.c", "#include \"level.h\"\n" + PROBE);
    Files.createSymbolicLink(folder.resolve("bazel-out"), folder.resolve("execroot"));
    String command =
        "/usr/bin/gcc -U_FORTIFY_SOURCE -fstack-protector -Wunused-but-set-parameter -MD"
            + " -MF bazel-out/bin/a.pic.d -frandom-seed=bazel-out/bin/a.pic.o -fPIC -iquote ."
            + " -iquote bazel-out/bin -Iinclude -fno-canonical-system-headers"
            + " -Wno-builtin-macro-redefined -D__DATE__=\"redacted\" -c a.c -o bazel-out/bin/a.pic.o";

    Outcome run =
        check(
            List.of(
                entry("a.c", List.of(command.split(" "))),
                entry("include/prelude.h", List.of(command.split(" ")))));

    assertThat(Workspace.violations(run)).containsExactly("a.c:5");
    assertThat(Workspace.units(run, "total")).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gcc -Winvalid-pch -include pre.h",
        "clang -include-pch pre.h.pch",
        "clang -Xclang -include-pch -Xclang pre.h.pch -Xclang -include -Xclang pre.h"
      })
  void aPrecompiledHeaderIsReadFromItsSource(String start) {
    decorum
        .write("pre.h", "#define LEVEL 2\nstruct once { int x; };\n")
        .write("pre.h.gch", "gpch from another compiler")
        .write("pre.h.pch", "CPCH from another release");

    assertThat(Workspace.violations(check(start + " -Iinclude -c a.c"))).containsExactly("a.c:4");
  }

  @Test
  void nothingIsWrittenIntoTheBuild() throws IOException {
    String command =
        "clang -o a.o -MD -MMD -MP -MF a.d -MT a.o -MJ a.json -Wp,-MD,wp.d -save-temps -ftime-trace"
            + " -ftime-trace=t.json --serialize-diagnostics a.dia -fsave-optimization-record"
            + " -fmodules -fmodules-cache-path=modules --coverage -fproc-stat-report=stat.csv"
            + " -gen-cdb-fragment-path cdb -Xclang -dependency-file -Xclang x.d -save-stats "
            + FLAGS;
    decorum.write("compile_commands.json", Workspace.database(List.of(entry("a.c", command))));
    Map<Path, FileTime> before = Workspace.snapshot(folder);

    Outcome run = Workspace.check(decorum, "-p", ".", "--no-cache");

    assertThat(Workspace.violations(run)).containsExactly("a.c:4");
    assertThat(Workspace.snapshot(folder)).isEqualTo(before);
    assertThat(run.err()).contains("dropped -MF: nothing is written into the build");
  }

  @Test
  void headersAssemblyAndLinkStepsAreSkippedWithAReason() {
    decorum.write("start.S", "ret\n").write("table.c", ".byte 1\n");

    Outcome run =
        check(
            List.of(
                entry("a.c", "cc " + FLAGS),
                entry("a.c", "clang -cc1 -triple x86_64-pc-linux-gnu -emit-obj a.c"),
                entry("include/prelude.h", "cc -x c-header include/prelude.h"),
                entry("start.S", "cc -c start.S"),
                entry("table.c", "cc -x assembler -c table.c"),
                entry("a.o", "cc a.o start.o -lm -o app")));

    assertThat(Workspace.units(run, "total")).isOne();
    assertThat(Workspace.violations(run)).containsExactly("a.c:4");
    assertThat(run.err())
        .contains(
            "prelude.h: a header is analyzed with the files that include it",
            "start.S: it is not compiled as C",
            "table.c: it is not compiled as C",
            "a.o: it is not compiled as C");
  }

  @Test
  void duplicatesCountOnceAndConfigurationsEach() {
    Outcome run =
        check(
            List.of(
                entry("a.c", "cc " + FLAGS + " -o static/a.o"),
                entry("./a.c", "cc -g -Wall -I ./include -DLEVEL=2 -c a.c -o again/a.o"),
                entry("a.c", "cc -Iinclude -DLEVEL=3 -c a.c -o other/a.o")));

    assertThat(Workspace.units(run, "total")).isEqualTo(2);
    assertThat(Workspace.violations(run)).containsExactly("a.c:4", "a.c:6");
    assertThat(run.err()).contains("another entry compiles it in the same way");
  }

  @Test
  void theEntriesThatClangWritesNeedOnlyBrackets() {
    decorum.write(
        "compile_commands.json", "[{\"file\": \"a.c\", \"command\": \"cc " + FLAGS + "\"},\n]");

    assertThat(Workspace.check(decorum, "-p", ".", "--no-cache").findings())
        .containsExactly("a.c:4 effect-violation");
  }

  @Test
  void aSourceThatIsNotGeneratedYetFailsAlone() {
    Outcome run = check(List.of(entry("a.c", "cc " + FLAGS), entry("made.c", "cc -c made.c")));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.findings()).containsExactly("a.c:4 effect-violation", "made.c:1 compile-error");
    assertThat(run.err()).contains("build the project first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                       | 1:1  | expected a list
          [{"file": "a.c"}]                        | 1:2  | neither "arguments" nor a "command"
          [{"command": "cc a.c"}]                  | 1:2  | has no "file"
          [{"file": "a.c", "command": "cc 'a.c"}]  | 1:2  | is never closed
          [{"file": "a.c", "arguments": "cc"}]     | 1:31 | must be a list
          [{"file": "a.c", "command": "cc a.c"}    | 1:38 | end-of-input
          """)
  void aMalformedDatabaseGetsALocatedMessage(String text, String place, String problem) {
    Outcome run = decorum.write("compile_commands.json", text).run("check", "-p", ".");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("compile_commands.json:" + place + ":", problem);
  }

  private Map<String, Object> entry(String file, Object command) {
    return Workspace.entry(folder, file, command);
  }

  private Outcome check(String command) {
    return check(List.of(entry("a.c", command)));
  }

  private Outcome check(List<Map<String, Object>> entries) {
    decorum.write("compile_commands.json", Workspace.database(entries));
    return Workspace.check(decorum, "-p", ".", "--no-cache");
  }
}
