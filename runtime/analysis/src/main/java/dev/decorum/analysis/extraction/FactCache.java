package dev.decorum.analysis.extraction;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import dev.decorum.facts.Digest;
import dev.decorum.facts.Log;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/**
 * Keeps extracted units between runs: an entry for each, which names its inputs and its parts.
 * Beside them lie the answers that the rules gave.
 *
 * <p>It needs no locks. A file appears whole or not at all, every read is checked against a digest,
 * and whatever is wrong or missing only means that the unit is extracted again.
 */
final class FactCache {
  private static final Pattern OWN_FILE = Pattern.compile("[0-9a-f]{16}\\.(unit|part|answer|new)");

  /** An unfinished file of this age belongs to a run that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  /** File systems round times, and take them from a coarser clock. */
  private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

  /** What a small file takes up on disk. */
  private static final long DISK_BLOCK = 4096;

  private final Path folder;
  private final long maxBytes;
  private final Parts parts;
  private final FileDigests files;
  private final Log log;
  private final Set<Long> soundParts = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean warned = new AtomicBoolean();
  private final long opened = System.currentTimeMillis();

  FactCache(Path root, long maxBytes, Parts parts, FileDigests files, Log log) {
    folder = root.resolve("v" + Encoder.VERSION);
    this.maxBytes = maxBytes;
    this.parts = parts;
    this.files = files;
    this.log = log;
  }

  /** Returns the unit that was stored under {@code key}, if none of its inputs has changed. */
  Optional<Harvest> find(byte[] key) {
    Path file = entryFile(key);
    try {
      Decoder in = new Decoder(BlockKind.CACHE_ENTRY, read(file));
      Decoder.require(Arrays.equals(in.bytes(), key));
      Harvest harvest = Harvest.read(in);
      for (Harvest.Input input : harvest.inputs()) {
        if (files.of(input.path()) != input.digest()) {
          return Optional.empty();
        }
      }
      for (long part : harvest.parts()) {
        if (!soundParts.contains(part)) {
          Decoder.require(parts.add(read(partFile(part))) == part);
          soundParts.add(part);
        }
      }
      return Optional.of(harvest);
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  void store(byte[] key, Harvest harvest) {
    try {
      Files.createDirectories(folder);
      for (long part : harvest.parts()) {
        if (!soundParts.contains(part)) {
          write(partFile(part), parts.block(part));
          soundParts.add(part);
        }
      }
      Encoder out = new Encoder().bytes(key);
      harvest.write(out);
      write(entryFile(key), out.block(BlockKind.CACHE_ENTRY));
    } catch (IOException e) {
      if (!warned.getAndSet(true)) {
        log.notice(
            "cannot write to the cache in %s; free some space there, or name another with --cache-dir"
                .formatted(folder.getParent()));
      }
    }
  }

  byte[] readAnswer(long name) throws IOException {
    byte[] block = read(answerFile(name));
    rankBelowOwnUnits(answerFile(name));
    return block;
  }

  /**
   * A failure goes unmentioned, since a cache that is only for reading still spares the parsing.
   */
  void storeAnswer(long name, byte[] block) {
    try {
      Files.createDirectories(folder);
      write(answerFile(name), block);
    } catch (IOException onlyCostsTime) {
      return;
    }
    rankBelowOwnUnits(answerFile(name));
    trim();
  }

  /** An answer is much cheaper to work out again than a unit, so it goes first. */
  private void rankBelowOwnUnits(Path answer) {
    answer.toFile().setLastModified(opened - CLOCK_SLACK.toMillis());
  }

  /** Deletes the files that were used longest ago, until the rest fit. */
  void trim() {
    record Stored(File file, long used, long size) {}
    File[] all = folder.toFile().listFiles((dir, name) -> OWN_FILE.matcher(name).matches());
    if (all == null) {
      return;
    }
    List<Stored> stored = new ArrayList<>();
    for (File file : all) {
      stored.add(new Stored(file, file.lastModified(), Math.max(DISK_BLOCK, file.length())));
    }
    stored.sort(Comparator.comparingLong(Stored::used).reversed());
    long abandoned = System.currentTimeMillis() - ABANDONED.toMillis();
    long total = 0;
    boolean losesOwn = false;
    for (Stored each : stored) {
      boolean unfinished = each.file.getName().endsWith(".new");
      total += unfinished ? 0 : each.size;
      if (unfinished ? each.used < abandoned : total > maxBytes) {
        each.file.delete();
        losesOwn |= each.used >= opened;
      }
    }
    if (losesOwn) {
      log.notice("the cache is too small to keep all units of this run; raise --cache-size");
    }
  }

  private Path entryFile(byte[] key) {
    return folder.resolve(new Digest().add(key).hex() + ".unit");
  }

  private Path answerFile(long name) {
    return folder.resolve(Parts.nameOf(name) + ".answer");
  }

  private Path partFile(long digest) {
    return folder.resolve(Parts.nameOf(digest) + ".part");
  }

  private static byte[] read(Path path) throws IOException {
    File file = path.toFile();
    Decoder.require(file.isFile());
    file.setLastModified(System.currentTimeMillis());
    try (InputStream in = new FileInputStream(file)) {
      return Decoder.readBlock(in, file.length());
    }
  }

  private void write(Path file, byte[] block) throws IOException {
    Path unfinished = folder.resolve(Parts.nameOf(ThreadLocalRandom.current().nextLong()) + ".new");
    try {
      Files.move(Files.write(unfinished, block), file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }
}
