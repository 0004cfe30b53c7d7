package dev.decorum.tests.extraction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Past a stated limit comes one clear line, within a small heap and a minute. */
class InputLimitsTest {
  @TempDir Path folder;

  @Test
  void aDatabaseOfMoreThanAGibibyte() throws IOException {
    writeSparse("compile_commands.json", new byte[0], (1L << 30) + 1);

    assertRefused("the limit of 1 GiB", "-p", ".");
  }

  @Test
  void aDatabaseThatNestsTooDeeply() {
    Decorum.in(folder).write("compile_commands.json", "[{\"x\": " + "[".repeat(1_000_000));

    assertRefused("nesting depth (33) exceeds the maximum allowed (32", "-p", ".");
  }

  @Test
  void aCommandOfMoreThanSixteenMebibytes() {
    writeDatabase("cc " + "x".repeat(17 << 20));

    assertRefused("exceeds the maximum allowed (16777216", "-p", ".");
  }

  @Test
  void aResponseFileThatNamesItself() {
    writeDatabase("cc @self a.c").write("self", "@self @self");

    assertRefused("response files may nest 16 deep", "-p", ".");
  }

  @Test
  void responseFilesThatMultiply() {
    Decorum decorum = writeDatabase("cc @0 a.c").write("12", "-DX");
    for (int i = 0; i < 12; i++) {
      decorum.write("" + i, ("@" + (i + 1) + " ").repeat(10));
    }

    assertRefused("hold 16 MiB in all", "-p", ".");
  }

  @Test
  void aHugeResponseFile() throws IOException {
    writeDatabase("cc @huge a.c");
    writeSparse("huge", new byte[0], 1L << 32);

    assertRefused("hold 16 MiB in all", "-p", ".");
  }

  @ParameterizedTest
  @ValueSource(ints = {1 << 30, Integer.MAX_VALUE})
  void aBundleThatClaimsAHugeBlock(int size) throws IOException {
    byte[] start =
        ByteBuffer.allocate(20).put("Decorum bundle\n\0".getBytes(UTF_8)).putInt(size).array();
    writeSparse("huge.bundle", start, 1L << 32);

    assertRefused("huge.bundle is damaged", "huge.bundle");
  }

  @Test
  void hugeFilesInTheCacheAreOnlyMisses() throws IOException {
    Decorum decorum = Decorum.in(folder).write("a.c", "void play(void) {}\n");
    decorum.run("check", "--cache-dir", "cache");
    for (Path file : Workspace.filesIn(folder.resolve("cache"))) {
      writeSparse(file.toString(), new byte[0], 1L << 29);
    }

    Outcome run = capped("--cache-dir", "cache", "--format", "json");

    assertThat(run.status()).as("%s", run).isZero();
    assertThat(Workspace.units(run, "extracted")).isOne();
  }

  private Decorum writeDatabase(String command) {
    String text = Workspace.database(List.of(Workspace.entry(folder, "a.c", command)));
    return Decorum.in(folder).write("compile_commands.json", text);
  }

  private void writeSparse(String name, byte[] start, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write(start);
      file.setLength(size);
    }
  }

  private void assertRefused(String reason, String... words) {
    Outcome run = capped(words);

    assertThat(run.status()).as("%s", run).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(reason);
  }

  private Outcome capped(String... words) {
    // What the launcher does once is no part of the run.
    Terminal.in(folder).output(Terminal.LAUNCHER, "--version");
    return Terminal.in(folder)
        .with("DECORUM_JAVA_OPTIONS", "-Xmx256m")
        .through("timeout", "60", Terminal.LAUNCHER, "check")
        .run(words);
  }
}
