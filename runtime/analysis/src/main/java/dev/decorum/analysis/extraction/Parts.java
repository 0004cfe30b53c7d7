package dev.decorum.analysis.extraction;

import dev.decorum.facts.UnitFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Holds the facts of a run between their arrival, in any order, and their loading, in a fixed one.
 * A part is a block, known by its digest, so one that many units have is kept once. Past a share of
 * the heap, parts wait on disk.
 */
final class Parts {
  private static final int SHARE_OF_HEAP = 16;

  private final Path folder;
  private long room;
  private final Map<Long, byte[]> inMemory = new ConcurrentHashMap<>();
  private final Map<Long, Path> onDisk = new ConcurrentHashMap<>();
  private final Map<UnitFacts, Long> packed = Collections.synchronizedMap(new WeakHashMap<>());

  Parts(Path folder) {
    this(folder, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP);
  }

  Parts(Path folder, long memory) {
    this.folder = folder;
    room = memory;
  }

  static String nameOf(long digest) {
    return HexFormat.of().toHexDigits(digest);
  }

  long add(UnitFacts facts) throws UnreadableException {
    Long digest = packed.get(facts);
    if (digest == null) {
      digest = add(Encoder.block(BlockKind.PART, facts.bytes()));
      packed.put(facts, digest);
    }
    return digest;
  }

  /** Checks and keeps a block, and returns its digest. */
  long add(byte[] block) throws UnreadableException {
    long digest = Decoder.check(BlockKind.PART, block);
    keep(digest, block);
    return digest;
  }

  boolean has(long digest) {
    return inMemory.containsKey(digest) || onDisk.containsKey(digest);
  }

  byte[] block(long digest) throws IOException {
    byte[] block = inMemory.get(digest);
    if (block != null) {
      return block;
    }
    Path file = onDisk.get(digest);
    if (file == null) {
      throw UnreadableException.damaged();
    }
    return Files.readAllBytes(file);
  }

  UnitFacts facts(long digest) throws IOException {
    return new UnitFacts(Decoder.contentOf(block(digest)));
  }

  private synchronized void keep(long digest, byte[] block) {
    if (!has(digest) && (block.length <= room || !spill(digest, block))) {
      room -= block.length;
      inMemory.put(digest, block);
    }
  }

  private boolean spill(long digest, byte[] block) {
    try {
      onDisk.put(digest, Files.write(folder.resolve(nameOf(digest)), block));
      return true;
    } catch (IOException full) {
      return false;
    }
  }
}
