package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.BitMixer;
import dev.decorum.facts.UnitFacts.Tag;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Reads one {@link UnitFacts} into a store. Strings are decoded on first use, because most of them
 * belong to fragments that an earlier unit has brought already.
 */
final class UnitDecoder {
  private static final Tag[] TAGS = Tag.values();
  private static final int MAX_ARITY = 16;

  private final FactStore store;
  private final int unit;
  private final String name;
  private final UnaryOperator<String> relocate;
  private final ByteBuffer in;
  private final int[] row = new int[MAX_ARITY];
  private final int[] localEntities;
  private final int[] stringStarts;
  private final int[] stringLengths;

  // Each holds a symbol's number plus one, or 0 for a string that has not been used yet.
  private final int[] symbols;
  private final int[] paths;
  private final @Nullable Table[] relations;

  private int fragment;
  private int firstSite;
  private int siteCount;

  UnitDecoder(
      FactStore store, int unit, String name, UnitFacts facts, UnaryOperator<String> relocate) {
    this.store = store;
    this.unit = unit;
    this.name = name;
    this.relocate = relocate;
    in = ByteBuffer.wrap(facts.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    if (in.remaining() < Integer.BYTES || in.getInt() != UnitFacts.MAGIC) {
      throw damaged();
    }
    long version = readNumber();
    if (version != UnitFacts.VERSION) {
      throw new InputException(
          "the facts of " + name + " have format " + version + "; upgrade Decorum to read them");
    }
    // Entities that no tuple names take no bytes, so their count may exceed the input's size.
    localEntities = new int[below(readNumber(), Math.max(1 << 24, in.remaining()))];
    int stringCount = readCount();
    stringStarts = new int[stringCount];
    stringLengths = new int[stringCount];
    symbols = new int[stringCount];
    paths = new int[stringCount];
    relations = new Table[stringCount];
  }

  void decode() {
    try {
      for (int i = 0; i < stringStarts.length; i++) {
        stringLengths[i] = readCount();
        stringStarts[i] = in.position();
        in.position(in.position() + stringLengths[i]);
      }
      for (int i = 0; i < localEntities.length; i++) {
        localEntities[i] = store.newEntity();
      }
      for (int left = readCount(); left > 0; left--) {
        readFragment();
      }
    } catch (BufferUnderflowException truncated) {
      throw damaged();
    }
    if (in.hasRemaining()) {
      throw damaged();
    }
  }

  private void readFragment() {
    long digest = in.getLong();
    int length = readCount();
    int end = in.position() + length;
    fragment =
        store.claimFragment(
            store.mixesCheckouts() ? store.identify(digest, () -> digestUpTo(end)) : digest);
    if (fragment != 0) {
      siteCount = below(readNumber(), length);
      firstSite = store.reserveSites(siteCount);
      while (in.position() < end) {
        readTuple();
      }
    }
    in.position(end);
  }

  /** Digests the fragment that follows by what it means in the store, and leaves it unread. */
  private long digestUpTo(int end) {
    int start = in.position();
    long digest = mix(0, readNumber());
    while (in.position() < end) {
      digest = mix(digest, symbol(symbols, readNumber(), UnaryOperator.identity()));
      for (int left = below(readNumber(), MAX_ARITY + 1); left > 0; left--) {
        long encoded = readNumber();
        long value =
            switch (TAGS[(int) encoded & 7]) {
              case SYMBOL -> symbol(symbols, encoded >>> 3, UnaryOperator.identity());
              case PATH -> symbol(paths, encoded >>> 3, relocate);
              case GLOBAL_ENTITY -> in.getLong();
              default -> encoded >>> 3;
            };
        digest = mix(mix(digest, encoded & 7), value);
      }
    }
    in.position(start);
    return digest;
  }

  private static long mix(long digest, long value) {
    return BitMixer.mix64(digest + 1) ^ value;
  }

  private void readTuple() {
    int relation = below(readNumber(), relations.length);
    int arity = below(readNumber(), MAX_ARITY + 1);
    Table table = relations[relation];
    if (table == null) {
      table = store.table(string(relation), arity);
      relations[relation] = table;
    }
    if (table.arity() != arity) {
      throw damaged();
    }
    for (int i = 0; i < arity; i++) {
      row[i] = readValue();
    }
    table.add(row);
  }

  private int readValue() {
    long encoded = readNumber();
    long payload = encoded >>> 3;
    return switch (TAGS[(int) encoded & 7]) {
      case NUMBER -> (int) (payload >>> 1) ^ -(int) (payload & 1);
      case SYMBOL -> symbol(symbols, payload, UnaryOperator.identity());
      case PATH -> symbol(paths, payload, relocate);
      case SITE -> firstSite + below(payload, siteCount);
      case GLOBAL_ENTITY -> store.entity(in.getLong());
      case LOCAL_ENTITY -> localEntities[below(payload, localEntities.length)];
      case FRAGMENT -> fragment;
      case UNIT -> unit;
    };
  }

  private int symbol(int[] known, long payload, UnaryOperator<String> mapping) {
    int index = below(payload, known.length);
    if (known[index] == 0) {
      known[index] = store.symbols().intern(mapping.apply(string(index))) + 1;
    }
    return known[index] - 1;
  }

  private String string(int index) {
    return new String(in.array(), stringStarts[index], stringLengths[index], UTF_8);
  }

  /** Reads the count of things that follow, each of which takes at least a byte. */
  private int readCount() {
    long count = readNumber();
    return below(count, in.remaining() + 1);
  }

  private long readNumber() {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE && in.hasRemaining(); shift += 7) {
      byte next = in.get();
      number |= (long) (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw damaged();
  }

  private int below(long number, int limit) {
    if (number < 0 || number >= limit) {
      throw damaged();
    }
    return (int) number;
  }

  private InputException damaged() {
    return new InputException("the facts of " + name + " are damaged; extract them again");
  }
}
