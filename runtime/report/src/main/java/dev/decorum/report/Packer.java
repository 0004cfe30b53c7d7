package dev.decorum.report;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Packs conclusions for an {@link Unpacker} of the same build, which is all that can read them.
 *
 * <p>The bytes hold the count of numbers, the numbers, and the UTF-16 of all texts. A text or chain
 * is spelled out where it first occurs, and later named by its place among its kind.
 */
public final class Packer {
  /** Stands for a text whose content follows. */
  static final int NEW = -1;

  static final int NO_CHAIN = -2;

  private final Map<String, Integer> texts = new HashMap<>();
  private final IdentityHashMap<Chain, Integer> chains = new IdentityHashMap<>();
  private final StringBuilder characters = new StringBuilder();
  private int[] numbers = new int[1024];
  private int count;

  public void number(int value) {
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count++] = value;
  }

  public void note(Note note) {
    text(note.position().file());
    number(note.position().line());
    number(note.position().column());
    text(note.message());
  }

  public <T> void each(Collection<T> elements, Consumer<T> element) {
    number(elements.size());
    elements.forEach(element);
  }

  public void conclusions(Conclusions conclusions) {
    each(conclusions.checks().values(), this::check);
    each(conclusions.findings(), this::finding);
    each(conclusions.summary(), this::text);
    each(conclusions.recorded(), this::recorded);
    each(conclusions.shades(), this::shade);
    each(conclusions.failedNames(), this::text);
  }

  public void prints(Prints prints) {
    each(prints.likenesses, this::text);
    each(prints.contexts, this::text);
    each(prints.files.keySet(), this::text);
    prints.files.values().forEach(this::text);
  }

  /** Tells whether all that was packed takes no more than this many bytes. */
  public boolean fitsIn(int bytes) {
    return size() <= bytes;
  }

  public byte[] bytes() {
    ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size())).putInt(count);
    out.asIntBuffer().put(numbers, 0, count);
    out.position(Integer.BYTES * (1 + count));
    out.asCharBuffer().put(characters.toString().toCharArray());
    return out.array();
  }

  private long size() {
    return Integer.BYTES * (1L + count) + (long) Character.BYTES * characters.length();
  }

  private void text(String text) {
    Integer known = texts.putIfAbsent(text, texts.size());
    number(known == null ? NEW : known);
    if (known == null) {
      number(text.length());
      characters.append(text);
    }
  }

  private void check(Check check) {
    text(check.rule());
    text(check.severity().label());
    text(check.summary());
    text(check.help());
  }

  private void finding(Finding finding) {
    text(finding.rule());
    text(finding.severity().label());
    note(new Note(finding.position(), finding.message()));
    text(finding.function());
    text(finding.hint());
    each(finding.trail().notes(), this::note);
    chain(finding.trail().chain());
  }

  /**
   * Writes the known tail, and then the new steps from the last to the first, with no recursion.
   */
  private void chain(@Nullable Chain chain) {
    Deque<Chain> fresh = new ArrayDeque<>();
    Chain tail = chain;
    for (; tail != null && !chains.containsKey(tail); tail = tail.next()) {
      fresh.push(tail);
    }
    number(chains.getOrDefault(tail, NO_CHAIN));
    number(fresh.size());
    for (Chain link : fresh) {
      chains.put(link, chains.size());
      note(link.first().note());
      text(link.first().function());
      number(link.inLibrary() ? 1 : 0);
      text(link.hint());
      number(link.rank());
    }
  }

  private void recorded(Recorded tuple) {
    text(tuple.kind());
    text(tuple.subject());
    text(tuple.value());
  }

  private void shade(Shade shade) {
    text(shade.kind());
    text(shade.file());
    number(shade.firstLine());
    number(shade.lastLine());
  }
}
