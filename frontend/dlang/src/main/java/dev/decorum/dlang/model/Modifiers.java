package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Attribute;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the attributes around a declaration say.
 *
 * @param words the storage classes in force, and the visibility
 * @param own the attributes that are written on the declaration itself
 */
public record Modifiers(
    Set<String> words, List<Attribute> own, @Nullable AttributeScope enclosing) {
  public static final Modifiers NONE = new Modifiers(Set.of(), List.of(), null);

  private static final String LINKAGE = "extern(";
  private static final Set<String> VISIBILITIES =
      Set.of("private", "package", "protected", "public", "export");

  public boolean has(String word) {
    return words.contains(word);
  }

  public String visibility() {
    return words.stream().filter(VISIBILITIES::contains).findAny().orElse("public");
  }

  /** Returns a language such as "C++". */
  public String linkage() {
    return words.stream()
        .filter(word -> word.startsWith(LINKAGE))
        .map(word -> word.substring(LINKAGE.length(), word.length() - 1))
        .findAny()
        .orElse("D");
  }

  public int qualifiers() {
    int bits = 0;
    for (String word : words) {
      bits |= Type.qualifierOf(word);
    }
    return bits;
  }

  /** Adds attributes that are written on a declaration itself. */
  public Modifiers with(List<Attribute> attributes) {
    if (attributes.isEmpty()) {
      return this;
    }
    Set<String> all = new HashSet<>(words);
    for (Attribute attribute : attributes) {
      if (VISIBILITIES.contains(attribute.word())) {
        all.removeAll(VISIBILITIES);
      }
      if (attribute.word().startsWith(LINKAGE)) {
        all.removeIf(word -> word.startsWith(LINKAGE));
      }
      all.add(attribute.word());
    }
    return new Modifiers(all, Stream.concat(own.stream(), attributes.stream()).toList(), enclosing);
  }

  /** Turns the declaration's own attributes into a label or a block around its members. */
  public Modifiers around(String kind, int at, Scope names) {
    return own.isEmpty()
        ? this
        : new Modifiers(words, List.of(), new AttributeScope(kind, at, enclosing, own, names));
  }

  /** Enters an aggregate or a body, which storage classes do not. */
  public Modifiers inside(String kind, int at, Scope names, Set<String> kept) {
    Set<String> left = new HashSet<>(words);
    left.retainAll(kept);
    return new Modifiers(
        left, List.of(), new AttributeScope(kind, at, enclosing, List.of(), names));
  }

  public Modifiers withoutVisibility() {
    Set<String> left = new HashSet<>(words);
    left.removeAll(VISIBILITIES);
    return new Modifiers(left, own, enclosing);
  }
}
