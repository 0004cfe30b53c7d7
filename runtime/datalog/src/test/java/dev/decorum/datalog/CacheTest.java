package dev.decorum.datalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(0);

  @TempDir Path folder;

  @BeforeEach
  void writeRules() throws IOException {
    Files.writeString(
        folder.resolve("main.dl"),
        """
        .include "part.dl"
        .include "part.dl"
        .type Box = Full {s: symbol, n: float} | Empty {}
        /// The answer.
        .decl out(b: Box) choice-domain b .output out(delimiter=",")
        out($Full("é", m)) :- m = mean to_float(6 / x) : n(x), n(lone).
        """);
    writePart(Files.createDirectory(folder.resolve("library")), 2);
  }

  private static void writePart(Path parent, int value) throws IOException {
    Files.writeString(parent.resolve("part.dl"), ".once\n.decl n(x: number) n(" + value + ").");
  }

  private Program load() {
    return Program.loader()
        .file(folder.resolve("main.dl"))
        .includeFolder(folder.resolve("library"))
        .cacheIn(folder.resolve("cache"))
        .load();
  }

  private List<String> answer() {
    return Programs.rows(load().newRun().solve().tuples("out"));
  }

  private Path entry() throws IOException {
    try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
      return entries.findFirst().orElseThrow();
    }
  }

  @Test
  void aStoredProgramIsReusedAndIsTheSame() throws IOException {
    Program fresh = load();
    Files.setLastModifiedTime(entry(), LONG_AGO);
    Program stored = load();
    assertThat(Files.getLastModifiedTime(entry())).isEqualTo(LONG_AGO);
    assertThat(stored.relations()).isEqualTo(fresh.relations());
    assertThat(stored.rules()).isEqualTo(fresh.rules());
    assertThat(stored.warnings()).hasSize(1).isEqualTo(fresh.warnings());
    assertThat(stored.files()).hasSize(2).isEqualTo(fresh.files());
    assertThat(answer()).containsExactly("$Full(é, 3)");
  }

  @Test
  void anEditOrANearerIncludeIsNoticed() throws IOException {
    load();
    writePart(folder.resolve("library"), 3);
    assertThat(answer()).containsExactly("$Full(é, 2)");
    writePart(folder, 6);
    assertThat(answer()).containsExactly("$Full(é, 1)");
  }

  @Test
  void aStoredProgramStillQuotesItsLines() throws IOException {
    writePart(folder, 0);
    load();
    assertThatThrownBy(this::answer).hasMessageContaining("to_float(6 / x)");
  }

  @Test
  void aDamagedEntryOrAnUnusableFolderIsOnlyAMiss() throws IOException {
    load();
    byte[] whole = Files.readAllBytes(entry());
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 2 == 0 ? whole.length : 1 + random.nextInt(whole.length));
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      Files.write(entry(), damaged);
      assertThat(answer()).containsExactly("$Full(é, 3)");
    }
    Files.delete(entry());
    Files.delete(folder.resolve("cache"));
    Files.createFile(folder.resolve("cache"));
    assertThat(answer()).containsExactly("$Full(é, 3)");
  }
}
