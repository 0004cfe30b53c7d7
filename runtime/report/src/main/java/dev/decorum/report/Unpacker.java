package dev.decorum.report;

import dev.decorum.facts.Position;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote, in the same order. The caller sees to a checksum. */
public final class Unpacker {
  private final int[] numbers;
  private final char[] characters;
  private final List<String> texts = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();
  private int nextNumber;
  private int nextCharacter;

  public Unpacker(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    numbers = new int[in.getInt()];
    in.asIntBuffer().get(numbers);
    in.position(Integer.BYTES * (1 + numbers.length));
    characters = new char[in.remaining() / Character.BYTES];
    in.asCharBuffer().get(characters);
  }

  public int number() {
    return numbers[nextNumber++];
  }

  public Note note() {
    return new Note(new Position(text(), number(), number()), text());
  }

  public <T> List<T> list(Supplier<T> element) {
    List<T> elements = new ArrayList<>();
    for (int left = number(); left > 0; left--) {
      elements.add(element.get());
    }
    return elements;
  }

  public Conclusions conclusions() {
    SortedMap<String, Check> checks = new TreeMap<>();
    for (Check check : list(() -> new Check(text(), severity(), text(), text()))) {
      checks.put(check.rule(), check);
    }
    return new Conclusions(
        checks,
        list(this::finding),
        list(this::text),
        list(() -> new Recorded(text(), text(), text())),
        list(() -> new Shade(text(), text(), number(), number())),
        new TreeSet<>(list(this::text)));
  }

  public Prints prints() {
    List<String> likenesses = list(this::text);
    List<String> contexts = list(this::text);
    Map<String, String> files = new LinkedHashMap<>();
    list(this::text).forEach(file -> files.put(file, text()));
    return new Prints(likenesses, contexts, files);
  }

  private String text() {
    int known = number();
    if (known != Packer.NEW) {
      return texts.get(known);
    }
    String text = new String(characters, nextCharacter, number());
    nextCharacter += text.length();
    texts.add(text);
    return text;
  }

  private Severity severity() {
    return Severity.labelled(text()).orElseThrow();
  }

  private Finding finding() {
    String rule = text();
    Severity severity = severity();
    Note at = note();
    return new Finding(rule, severity, at.position(), at.message(), text(), text(), trail());
  }

  private Trail trail() {
    // No method reference here: the JVM is slow to make one for each of many findings.
    Note[] notes = new Note[number()];
    for (int i = 0; i < notes.length; i++) {
      notes[i] = note();
    }
    return new Trail(List.of(notes), chain());
  }

  private @Nullable Chain chain() {
    int tail = number();
    Chain chain = tail == Packer.NO_CHAIN ? null : chains.get(tail);
    for (int left = number(); left > 0; left--) {
      chain = new Chain(note(), text(), number() != 0, text(), chain, number());
      chains.add(chain);
    }
    return chain;
  }
}
