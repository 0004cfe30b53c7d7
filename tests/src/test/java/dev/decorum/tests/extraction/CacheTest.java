package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cache is never stale, and no fault in it changes a finding. */
class CacheTest {
  private static final String QUIET = "#define WORK (void)0    \n";
  private static final String NOISY = "#define WORK elsewhere()\n";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum =
        Decorum.in(folder)
            .write("late/prelude.h", Workspace.PRELUDE)
            .write("late/sub/work.h", QUIET)
            .write(
                "src/a.c",
                """
                #include "prelude.h"
                #include "sub/work.h"
                void a(void) REALTIME { WORK; }
                #if __has_include(<optional.h>) || defined EXTRA
                void more(void) REALTIME { elsewhere(); }
                #endif
                """)
            .write("src/b.c", "#include \"prelude.h\"\nvoid b(void) REALTIME { elsewhere(); }\n");
  }

  @Test
  void aWarmRunParsesNothingEvenAfterATouchOrANewRule() throws IOException {
    Outcome cold = check();
    Files.setLastModifiedTime(folder.resolve("late/prelude.h"), FileTime.fromMillis(0));
    Outcome warm = check();
    decorum.write("own.dl", "finding(\"own\", \"note\", s, \"a call\") :- calls(_, _, s).\n");
    Outcome ruled = check("--rules", "own.dl", "--precise");

    assertThat(Workspace.units(cold, "extracted")).isEqualTo(2);
    assertThat(Workspace.units(warm, "cached")).isEqualTo(2);
    assertThat(Workspace.report(warm)).isEqualTo(Workspace.report(cold));
    assertThat(Workspace.units(ruled, "cached")).isEqualTo(2);
    assertThat(ruled.findings()).contains("src/b.c:2 own");
  }

  @Test
  void seesAHeaderEditedWithItsSizeAndTimeKept() throws IOException {
    Path header = folder.resolve("late/sub/work.h");
    FileTime time = Files.getLastModifiedTime(header);
    check();
    Files.setLastModifiedTime(Files.writeString(header, NOISY), time);

    assertThat(NOISY).hasSameSizeAs(QUIET);
    assertParsesOnlyA("src/a.c:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"early/sub/work.h", "src/sub/work.h"})
  void seesANewHeaderThatShadowsAnOldOneAndItsRemoval(String name) throws IOException {
    decorum.write("early/unrelated.h", "");
    check();
    decorum.write(name, NOISY);
    assertParsesOnlyA("src/a.c:3");

    Files.delete(folder.resolve(name));
    assertThat(Workspace.violations(check())).containsExactly("src/b.c:2");
  }

  @Test
  void seesAnIncludeFolderThatAppears() {
    check();
    decorum.write("early/sub/work.h", NOISY);

    assertThat(Workspace.violations(check())).containsExactly("src/a.c:3", "src/b.c:2");
  }

  @Test
  void seesAHeaderThatWasOnlyAskedFor() {
    check();
    decorum.write("late/optional.h", "");

    assertParsesOnlyA("src/a.c:5");
  }

  @Test
  void seesALinkThatLeadsElsewhere() throws IOException {
    Path link = folder.resolve("late/sub/work.h");
    decorum.write("quiet.h", QUIET).write("noisy.h", NOISY);
    Files.delete(link);
    Files.createSymbolicLink(link, folder.resolve("quiet.h"));
    check();
    Files.delete(link);
    Files.createSymbolicLink(link, folder.resolve("noisy.h"));

    assertParsesOnlyA("src/a.c:3");
  }

  @Test
  void seesAMissingHeaderArrive() throws IOException {
    Files.delete(folder.resolve("late/sub/work.h"));
    assertThat(check().status()).isEqualTo(2);
    assertThat(check().findings()).contains("src/a.c:2 compile-error");
    decorum.write("late/sub/work.h", NOISY);

    assertParsesOnlyA("src/a.c:3");
  }

  @Test
  void seesAUsersPluginRebuilt() {
    List<String> command = command();
    command.addAll(List.of("-march=native", "-fplugin=" + folder.resolve("plugin.so")));
    List<Integer> extracted = new ArrayList<>();
    for (String source : List.of("int first;", "int first;", "int second;")) {
      decorum.write("plugin.txt", source);
      Terminal.in(folder).output("gcc", "-shared", "-xc", "plugin.txt", "-o", "plugin.so");
      extracted.add(Workspace.units(decorum.run(command), "extracted"));
    }

    assertThat(extracted).containsExactly(2, 0, 2);
  }

  @Test
  void seesFlagsInAResponseFile() {
    decorum.write("decorum.toml", "version = 1\ncompiler-flags = ['@flags']\n").write("flags", "");
    check();
    decorum.write("flags", "-DEXTRA");

    assertThat(Workspace.violations(check())).containsExactly("src/a.c:5", "src/b.c:2");
  }

  @Test
  void seesTheEnvironmentsSearchPath() {
    decorum.write("third/optional.h", "");
    check();

    Outcome run = Terminal.in(folder).with("CPATH", folder + "/third").run(launcher());

    assertThat(Workspace.violations(run)).containsExactly("src/a.c:5", "src/b.c:2");
  }

  @Test
  void damageToAnyFileChangesNoFindingAndIsMended() throws IOException {
    String expected = Workspace.report(check());
    List<UnaryOperator<byte[]>> faults =
        List.of(
            bytes -> new byte[0],
            bytes -> Arrays.copyOf(bytes, bytes.length / 2),
            bytes -> {
              bytes[bytes.length / 2] ^= 1;
              return bytes;
            });
    List<Path> files = new ArrayList<>(Workspace.filesIn(folder.resolve("cache")));
    files.removeAll(Workspace.answersIn(folder.resolve("cache")));
    for (int i = 0; i < files.size(); i++) {
      Files.write(
          files.get(i), faults.get(i % faults.size()).apply(Files.readAllBytes(files.get(i))));

      Outcome run = check();

      assertThat(Workspace.report(run)).isEqualTo(expected);
      assertThat(Workspace.units(run, "extracted")).isPositive();
    }
    assertThat(files).hasSizeGreaterThan(3);
    assertThat(Workspace.units(check(), "cached")).isEqualTo(2);
  }

  @Test
  void aCacheThatCannotBeWrittenIsANotice() {
    decorum.write("cache/v1", "a file in the folder's place");

    Outcome run = check();

    assertThat(Workspace.violations(run)).containsExactly("src/b.c:2");
    assertThat(run.err()).containsOnlyOnce("cannot write to the cache");
  }

  @Test
  void aFullDiskChangesNoFinding() throws IOException {
    Outcome run = onSmallDisk("cache", "8k").run(launcher());

    assertThat(Workspace.report(run)).isEqualTo(Workspace.report(check()));
    assertThat(run.err()).containsOnlyOnce("cannot write to the cache");
  }

  @Test
  void aFullTemporaryFolderIsNamedAndLeavesNothingWrongInTheCache() throws IOException {
    Outcome run = onSmallDisk("tmp", "4k").with("TMPDIR", folder + "/tmp").run(launcher("-j", "1"));

    assertThat(run.status()).as("%s", run).isEqualTo(2);
    assertThat(run.err()).contains("temporary folder");
    assertThat(Workspace.violations(check())).containsExactly("src/b.c:2");
  }

  @Test
  void twoRunsAtOnceAgreeEvenWhileOneEvicts() {
    String expected = Workspace.report(check("--no-cache"));
    for (int round = 0; round < 3; round++) {
      CompletableFuture<Outcome> evicting =
          CompletableFuture.supplyAsync(() -> check("--cache-size", "8K"));

      assertThat(Workspace.report(check())).isEqualTo(expected);
      assertThat(Workspace.report(evicting.join())).isEqualTo(expected);
    }
  }

  @Test
  void theSizeIsBoundedAndTheOldestGoesFirst() throws IOException {
    Path foreign = folder.resolve("cache/v1/notes.txt");
    decorum.write("cache/v1/notes.txt", "not Decorum's");
    for (int edit = 0; edit < 4; edit++) {
      decorum.write("src/c.c", "void edit" + edit + "(void) {}\n");
      check("--cache-size", "36K");
    }

    // A small file counts as 4 KiB.
    assertThat(Workspace.filesIn(folder.resolve("cache"))).hasSize(9 + 1).contains(foreign);
    assertThat(Workspace.units(check(), "cached")).isEqualTo(3);
    assertThat(check("--cache-size", "4K").err()).contains("raise --cache-size");
  }

  private void assertParsesOnlyA(String violation) {
    Outcome run = check();
    assertThat(Workspace.violations(run)).containsExactly(violation, "src/b.c:2");
    assertThat(Workspace.units(run, "cached")).isOne();
  }

  /** Returns a terminal that alone sees a small file system in this folder. */
  private Terminal onSmallDisk(String name, String size) throws IOException {
    Files.createDirectory(folder.resolve(name));
    String mount = "mount -t tmpfs -o size=%s none %s && exec \"$@\"".formatted(size, name);
    Terminal terminal = Terminal.in(folder).through("unshare", "-rm", "sh", "-c", mount, "sh");
    assumeTrue(terminal.run("true").status() == 0, "this system allows no private mounts");
    return terminal;
  }

  private Outcome check(String... options) {
    return decorum.run(command(options));
  }

  private static List<String> launcher(String... options) {
    return Stream.concat(Stream.of(Terminal.LAUNCHER), command(options).stream()).toList();
  }

  private static List<String> command(String... options) {
    List<String> words = new ArrayList<>(List.of("check", "src", "--format", "json"));
    words.addAll(List.of("--cache-dir", "cache"));
    words.addAll(List.of(options));
    words.addAll(List.of("--", "-Iearly", "-Ilate"));
    return words;
  }
}
