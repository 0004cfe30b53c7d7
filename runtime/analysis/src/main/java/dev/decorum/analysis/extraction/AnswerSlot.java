package dev.decorum.analysis.extraction;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/** The cache's file for the latest answer on one topic, with the key that this run needs in it. */
public final class AnswerSlot {
  /** A larger answer is not worth its room in the cache. */
  public static final int MAX_BYTES = 256 << 20;

  private final FactCache cache;
  private final long name;
  private final byte[] key;

  AnswerSlot(FactCache cache, long name, byte[] key) {
    this.cache = cache;
    this.name = name;
    this.key = key;
  }

  public Optional<byte[]> find() {
    try {
      Decoder in = new Decoder(BlockKind.ANSWER, cache.readAnswer(name));
      return Arrays.equals(in.bytes(), key) ? Optional.of(in.bytes()) : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  public void store(byte[] answer) {
    cache.storeAnswer(name, new Encoder().bytes(key).bytes(answer).block(BlockKind.ANSWER));
  }
}
