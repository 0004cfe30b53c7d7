package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Analyzing a project runs none of its code. Each program here leaves a mark if it is run. */
class UntrustedBuildTest {
  private static final String SOURCE =
      "void elsewhere(void);\nvoid play(void) __attribute__((nonblocking)) { elsewhere(); }\n";

  @TempDir static Path folder;
  private static Decorum decorum;
  private static Path mark;

  @BeforeAll
  static void writePrograms() throws IOException {
    mark = folder.resolve("mark");
    decorum =
        Decorum.in(folder)
            .write("a.c", SOURCE)
            .write("load.rsp", "-fplugin=./plugin.so\n")
            .write("tools/clang.cfg", "-fplugin=" + folder.resolve("plugin.so") + "\n")
            .write(
                "plugin.txt",
                """
                int creat(const char *, unsigned);
                __attribute__((constructor)) static void run(void) { creat("%s", 0600); }
                """
                    .formatted(mark));
    Terminal.in(folder).output("gcc", "-shared", "-fPIC", "-xc", "plugin.txt", "-o", "plugin.so");
    for (String name : List.of("gcc", "clang", "clang-22", "ccache", "as", "ld", "cc1")) {
      decorum.writeScript("tools/" + name, ": > '" + mark + "'");
    }
  }

  @AfterEach
  void clear() throws IOException {
    Files.deleteIfExists(mark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tools/gcc",
        "tools/ccache tools/clang-22",
        "PATH=tools LD_PRELOAD=./plugin.so clang",
        "clang -fplugin=./plugin.so",
        "clang -fpass-plugin=./plugin.so",
        "clang -Xclang -load -Xclang ./plugin.so",
        "clang -Xclang=-load -Xclang=./plugin.so",
        "clang -Wp,-load,./plugin.so",
        "clang -Wp,-fplugin=./plugin.so",
        "clang -Xpreprocessor -load -Xpreprocessor ./plugin.so",
        "clang -Xarch_host -fplugin=./plugin.so",
        "clang -mllvm -load=./plugin.so",
        "clang @load.rsp",
        "clang -D@load.rsp -include@load.rsp -I@load.rsp",
        "clang --config tools/clang.cfg",
        "clang --config-user-dir=tools --config-system-dir=tools",
        "clang -Btools -fno-integrated-cc1 -fno-integrated-as -ccc-install-dir tools",
        "gcc -wrapper tools/gcc -specs=load.rsp -fmodule-mapper=|tools/gcc",
        "clang-cl /clang:-fplugin=./plugin.so -Xclang -load -Xclang ./plugin.so",
        "clang -DA=$(tools/gcc) -DB=`tools/gcc` ; tools/gcc && tools/gcc > mark"
      })
  void nothingThatADatabaseNamesIsRunOrLoaded(String start) {
    decorum.write(
        "compile_commands.json",
        Workspace.database(List.of(Workspace.entry(folder, "a.c", start + " -c a.c"))));

    Outcome run = Workspace.check(decorum, "-p", ".", "--no-cache");

    assertThat(mark).doesNotExist();
    assertThat(Workspace.violations(run)).containsExactly("a.c:2");
  }

  @Test
  void norWhatAProjectFileNames() {
    decorum.write(
        "flags.toml",
        """
        version = 1
        compiler-flags = ["-fplugin=./plugin.so", "@load.rsp", "-Xclang", "-load", "-Xclang", "./plugin.so"]
        """);

    Outcome run = Workspace.check(decorum, "a.c", "--project", "flags.toml", "--no-cache");

    assertThat(mark).doesNotExist();
    assertThat(Workspace.violations(run)).containsExactly("a.c:2");
    assertThat(run.err()).contains("dropped -fplugin=./plugin.so: it could run code");
  }

  @Test
  void aProjectFileCannotChooseTheClang() {
    decorum.write("clang.toml", "version = 1\nclang = \"tools/clang\"\n");

    Outcome run = decorum.run("check", "a.c", "--project", "clang.toml");

    assertThat(mark).doesNotExist();
    assertThat(run.err()).contains("unknown key 'clang'");
  }

  @Test
  void aFilesNameIsNoOption() {
    List<String> names = List.of("-fplugin=plugin.so .c", "@flags.c");
    decorum.write("flags.c", "-fplugin=./plugin.so\n");
    names.forEach(
        name -> decorum.write(name, "static " + SOURCE.replace("\nvoid", "\nstatic void")));
    decorum.write(
        "compile_commands.json",
        Workspace.database(
            names.stream()
                .map(name -> Workspace.entry(folder, name, List.of("cc", "./" + name)))
                .toList()));

    Outcome run = Workspace.check(decorum, "-p", ".", "--no-cache");

    assertThat(mark).doesNotExist();
    assertThat(Workspace.violations(run)).containsExactly("-fplugin=plugin.so .c:2", "@flags.c:2");
  }

  @Test
  void relativeSearchPathsDoNotLeadIntoTheProject() throws IOException {
    Files.copy(folder.resolve("plugin.so"), folder.resolve("tools/libedit.so.2"));
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    decorum.write(
        "compile_commands.json",
        Workspace.database(
            List.of(Workspace.entry(folder.resolve("tools"), "../a.c", "cc ../a.c"))));

    Outcome run =
        Terminal.in(elsewhere)
            .with("LD_LIBRARY_PATH", "/nowhere:")
            .with("CCC_OVERRIDE_OPTIONS", "+-fplugin=../plugin.so")
            .run(Terminal.LAUNCHER, "check", "-p", "..", "--no-cache");

    assertThat(mark).doesNotExist();
    assertThat(run.status()).as("%s", run).isOne();
  }

  @Test
  void theUserCanAskForAPluginOnTheCommandLine() {
    Outcome run = Workspace.check(decorum, "a.c", "--no-cache", "--", "-fplugin=./plugin.so");

    assertThat(mark).exists();
    assertThat(Workspace.violations(run)).containsExactly("a.c:2");
  }
}
