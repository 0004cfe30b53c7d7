package dev.decorum.facts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.UnitFacts.Tag;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects the facts of one unit. Sites and entities keep the order in which they were made, so
 * rules can break ties by comparing them. Not safe for use by several threads.
 */
public final class FactWriter {
  private static final int TAG_BITS = 3;

  private final Map<String, Integer> strings = new LinkedHashMap<>();
  private final ByteArrayOutputStream fragments = new ByteArrayOutputStream();
  private final ByteArrayOutputStream tuples = new ByteArrayOutputStream();
  private int fragmentCount;
  private int siteCount;
  private int entityCount;

  /** Adds a tuple. Each value is a {@link Term}, a {@link String}, an {@link Integer} or a path. */
  public void add(String relation, Object... values) {
    writeNumber(tuples, indexOf(relation));
    writeNumber(tuples, values.length);
    for (Object value : values) {
      Term term = termOf(value);
      writeNumber(tuples, term.encoded);
      if (term.encoded == encode(Tag.GLOBAL_ENTITY, 0)) {
        writeFixed(tuples, term.key, Long.BYTES);
      }
    }
  }

  /** Makes a new site. Lines and columns count from 1, and columns count code points. */
  public Term site(Path file, int line, int column) {
    Term site = term(Tag.SITE, siteCount++);
    add("site", site, file, line, column);
    return site;
  }

  /** Makes a function, a type or any other thing that facts speak of, private to this unit. */
  public Term entity() {
    return term(Tag.LOCAL_ENTITY, entityCount++);
  }

  /** Returns the entity that every unit knows by {@code key}. */
  public Term entity(long key) {
    return new Term(encode(Tag.GLOBAL_ENTITY, 0), key);
  }

  /** Returns the unit that is being written. */
  public Term unit() {
    return term(Tag.UNIT, 0);
  }

  /** Returns the fragment that is being written. */
  public Term fragment() {
    return term(Tag.FRAGMENT, 0);
  }

  /** States that the unit could not be read in full, because of what stands at this position. */
  public void compileError(Path file, int line, int column, String message) {
    add("compile_error", unit(), site(file, line, column), message);
  }

  /**
   * Starts another fragment; sites made so far can no longer be used.
   *
   * @param digest identifies the finished fragment's content among all units, or 0 not to share it
   */
  public void endFragment(long digest) {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    writeNumber(head, siteCount);
    writeFixed(fragments, digest, Long.BYTES);
    writeNumber(fragments, (long) head.size() + tuples.size());
    fragments.writeBytes(head.toByteArray());
    fragments.writeBytes(tuples.toByteArray());
    tuples.reset();
    siteCount = 0;
    fragmentCount++;
  }

  public UnitFacts finish() {
    if (tuples.size() > 0) {
      endFragment(0);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writeFixed(out, UnitFacts.MAGIC, Integer.BYTES);
    writeNumber(out, UnitFacts.VERSION);
    writeNumber(out, entityCount);
    writeNumber(out, strings.size());
    for (String string : strings.keySet()) {
      byte[] bytes = string.getBytes(UTF_8);
      writeNumber(out, bytes.length);
      out.writeBytes(bytes);
    }
    writeNumber(out, fragmentCount);
    out.writeBytes(fragments.toByteArray());
    return new UnitFacts(out.toByteArray());
  }

  private Term termOf(Object value) {
    if (value instanceof Term term) {
      return term;
    }
    if (value instanceof String symbol) {
      return term(Tag.SYMBOL, indexOf(symbol));
    }
    if (value instanceof Integer number) {
      return term(Tag.NUMBER, Integer.toUnsignedLong((number << 1) ^ (number >> 31)));
    }
    if (value instanceof Path path) {
      return term(Tag.PATH, indexOf(path.toString()));
    }
    throw new IllegalArgumentException("a fact cannot hold " + value);
  }

  private int indexOf(String string) {
    return strings.computeIfAbsent(string, unused -> strings.size());
  }

  private static Term term(Tag tag, long payload) {
    return new Term(encode(tag, payload), 0);
  }

  @SuppressWarnings("EnumOrdinal") // The format stores tags by position.
  private static long encode(Tag tag, long payload) {
    return payload << TAG_BITS | tag.ordinal();
  }

  private static void writeNumber(ByteArrayOutputStream out, long number) {
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private static void writeFixed(ByteArrayOutputStream out, long number, int width) {
    for (int i = 0; i < width; i++) {
      out.write((int) (number >>> (Byte.SIZE * i)));
    }
  }
}
