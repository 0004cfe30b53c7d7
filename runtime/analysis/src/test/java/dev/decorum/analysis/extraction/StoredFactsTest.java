package dev.decorum.analysis.extraction;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decorum.facts.Digest;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The cache, bundles and batches, below the command line. */
@Timeout(value = 5, unit = MINUTES)
class StoredFactsTest {
  private static final int ROUNDS = 1500;
  private static final int SIGNATURE_SIZE = 16;

  @TempDir Path folder;
  private final WordFrontEnd frontEnd = new WordFrontEnd();
  private final Random random = new Random(1);
  private List<Unit> units;

  @BeforeEach
  void writeSources() throws IOException {
    units =
        List.of(
            WordFrontEnd.unitOf(Files.writeString(folder.resolve("a.txt"), "one")),
            WordFrontEnd.unitOf(Files.writeString(folder.resolve("b.txt"), "two")));
  }

  @Test
  void anotherToolchainMissesTheCache() throws Exception {
    extract();
    assertThat(extract().roster().counts(unit -> 0).cached()).isEqualTo(2);

    frontEnd.toolchain = "words 1\nwith another exporter";

    assertThat(extract().roster().counts(unit -> 0).cached()).isZero();
  }

  @Test
  void aFileThatIsEditedDuringTheRunAndThenRestoredIsNotStale() throws Exception {
    Path second = units.get(1).name();
    frontEnd.meanwhile = () -> overwrite(second, "new");
    assertThat(WordFrontEnd.wordsIn(extract())).containsExactly("one", "new");

    frontEnd.meanwhile = () -> {};
    overwrite(second, "two");

    assertThat(WordFrontEnd.wordsIn(extract())).containsExactly("one", "two");
  }

  @Test
  void whatAKilledRunLeftIsClearedOnceItIsOld() throws Exception {
    Path cache = Files.createDirectories(folder.resolve("cache/v1"));
    Path recent = Files.createFile(cache.resolve("0123456789abcdef.new"));
    Path old = Files.createFile(cache.resolve("fedcba9876543210.new"));
    Files.setLastModifiedTime(old, FileTime.fromMillis(0));

    extract();

    assertThat(recent).exists();
    assertThat(old).doesNotExist();
  }

  @Test
  void aMutatedCacheChangesNoFact() throws Exception {
    extract();
    List<Path> files;
    try (Stream<Path> all = Files.list(folder.resolve("cache/v1"))) {
      files = all.sorted().toList();
    }
    for (int round = 0; round < ROUNDS / 3; round++) {
      Path file = files.get(random.nextInt(files.size()));
      Files.write(file, mutate(Files.readAllBytes(file)));

      assertThat(WordFrontEnd.wordsIn(extract())).containsExactly("one", "two");
    }
  }

  @Test
  void aMutatedBundleIsRefusedByName() throws Exception {
    byte[] whole = Files.readAllBytes(writeShard(1, 1));
    for (int round = 0; round < ROUNDS; round++) {
      byte[] mutated = mutate(whole);
      Path file = Files.write(folder.resolve("mutated.bundle"), mutated);

      if (!Arrays.equals(mutated, whole)) {
        assertThatThrownBy(() -> load(file))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("mutated.bundle");
      }
    }
  }

  /** The checksums are made to fit, so that the readers behind them are reached. */
  @Test
  void aResealedBundleIsReadOrRefused() throws Exception {
    Path second = writeShard(2, 2);
    Parts parts = new Parts(folder);
    Path first = writeShard(1, 2);
    Bundle bundle = Bundle.read(first, parts);
    Bundle.Member member = bundle.members().get(0);
    byte[] whole = Files.readAllBytes(first);
    Path file = folder.resolve("resealed.bundle");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      if (round % 2 == 0) {
        Files.write(file, withMutatedIndex(whole));
      } else {
        long part = parts.add(new UnitFacts(mutate(parts.facts(member.parts().get(0)).bytes())));
        Bundle.Member changed = new Bundle.Member("words", member.name(), 1, List.of(part));
        new Bundle(
                bundle.shard(),
                bundle.plan(),
                bundle.releases(),
                "/other",
                List.of(),
                List.of(changed))
            .write(file, parts);
      }
      try {
        load(file, second).facts().sourceMap().positionOf(1);
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
  }

  @Test
  void aBundleFromANewerReleaseSaysSo() throws Exception {
    ByteBuffer bundle = ByteBuffer.wrap(Files.readAllBytes(writeShard(1, 1)));
    int start = SIGNATURE_SIZE + Integer.BYTES;
    int sealed = bundle.getInt(SIGNATURE_SIZE) - Long.BYTES;
    bundle.putInt(start + Integer.BYTES, Encoder.VERSION + 1);
    bundle.putLong(start + sealed, new Digest().add(bundle.array(), start, sealed).value());
    Path file = Files.write(folder.resolve("newer.bundle"), bundle.array());

    assertThatThrownBy(() -> load(file))
        .hasMessageContaining("newer.bundle is from a newer Decorum");
  }

  @Test
  void shardsOfTwoReleasesDoNotMatch() throws Exception {
    Path first = writeShard(1, 2);
    frontEnd.toolchain = "words 2";
    Path second = writeShard(2, 2);

    assertThatThrownBy(() -> load(first, second))
        .hasMessageContainingAll("2.bundle", "words 1", "words 2");
  }

  @Test
  void aWorkerRefusesSourcesThatAreNotTheDrivers() {
    byte[] batch = Batch.encode(units, settings().workplace(folder, Log.SILENT), new FileDigests());
    overwrite(units.get(1).name(), "other");

    assertThatThrownBy(() -> Batch.extract(batch))
        .hasMessageContainingAll("a worker does not see", "b.txt");
  }

  @Test
  void aWorkersNoticesStayNotices() throws Exception {
    byte[] batch = Batch.encode(units, settings().workplace(folder, Log.SILENT), new FileDigests());
    byte[] result = Batch.extract(batch, new FrontEnds(List.of(frontEnd)));
    List<String> notices = new ArrayList<>();

    Batch.decode(result, new Parts(folder), notices::add, detail -> {});

    assertThat(notices).containsExactlyInAnyOrder("read a.txt", "read b.txt");
  }

  @Test
  void aBundleIsWrittenThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("1.bundle"), Path.of("kept.bundle"));

    writeShard(1, 1);

    assertThat(link).isSymbolicLink();
    assertThat(WordFrontEnd.wordsIn(load(folder.resolve("kept.bundle"))))
        .containsExactly("one", "two");
  }

  @Test
  void sparkWithoutItsModuleSaysHowToBuildIt() {
    Extractor extractor = frontEnd.extractor(settings().spark("local", Map.of()));

    assertThatThrownBy(() -> extractor.extract(units, List.of()))
        .hasMessageContainingAll("optional Spark module", "mvn");
  }

  private ExtractionSettings settings() {
    return new ExtractionSettings(folder, folder, Log.SILENT).cache(folder.resolve("cache"));
  }

  private Program extract() throws InterruptedException {
    return frontEnd.extractor(settings()).extract(units, List.of());
  }

  private Path writeShard(int index, int count) throws InterruptedException {
    Path file = folder.resolve(index + ".bundle");
    frontEnd.extractor(settings()).writeShard(units, new Shard(index, count), file);
    return file;
  }

  private Program load(Path... bundles) throws InterruptedException {
    return frontEnd.extractor(settings()).extract(List.of(), List.of(bundles));
  }

  /** Writes until the file's time of change, which has coarse steps, has passed the present. */
  private static void overwrite(Path file, String text) {
    Instant now = Instant.now();
    try {
      do {
        Files.writeString(file, text);
      } while (!Files.getLastModifiedTime(file).toInstant().isAfter(now));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] withMutatedIndex(byte[] bundle) throws IOException {
    int start = SIGNATURE_SIZE + Integer.BYTES;
    int end = start + ByteBuffer.wrap(bundle).getInt(SIGNATURE_SIZE);
    byte[] content = Decoder.contentOf(Arrays.copyOfRange(bundle, start, end));
    byte[] index = Encoder.block(BlockKind.BUNDLE_INDEX, mutate(content));
    return ByteBuffer.allocate(start + index.length + bundle.length - end)
        .put(bundle, 0, SIGNATURE_SIZE)
        .putInt(index.length)
        .put(index)
        .put(bundle, end, bundle.length - end)
        .array();
  }

  private byte[] mutate(byte[] original) {
    byte[] bytes = original.clone();
    if (random.nextInt(8) == 0) {
      return Arrays.copyOf(bytes, 1 + random.nextInt(bytes.length + 8));
    }
    byte[] extremes = {0, 1, '/', Byte.MAX_VALUE, -1, (byte) random.nextInt()};
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      bytes[random.nextInt(bytes.length)] = extremes[random.nextInt(extremes.length)];
    }
    return bytes;
  }
}
