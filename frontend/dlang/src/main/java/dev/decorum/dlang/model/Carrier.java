package dev.decorum.dlang.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What has function attributes: a function, or a function type as it is written. */
public sealed interface Carrier permits Function, Carrier.Written, Carrier.Either {
  /** Whether two are one, or are types with the same words on them. */
  static boolean areSpelledAlike(Carrier a, Carrier b) {
    return a.equals(b)
        || (a instanceof Written one
            && b instanceof Written other
            && Set.copyOf(one.words).equals(Set.copyOf(other.words)));
  }

  /** Returns the categories in which a type is written with a guarantee. */
  default Set<String> spelledGuarantees() {
    Set<String> categories = new HashSet<>();
    for (String word : this instanceof Written written ? written.words : List.<String>of()) {
      if (word.matches(".*\\.(pure|nothrow|nogc|safe|trusted)")) {
        categories.add(word.substring(0, word.indexOf('.')));
      }
    }
    return categories;
  }

  /**
   * The type of a value that may be any of several, such as the result of {@code ?:}. With no
   * options, it is not known which.
   */
  record Either(List<Carrier> options) implements Carrier {
    public static Either of(Carrier a, Carrier b) {
      return new Either(
          Stream.of(a, b)
              .flatMap(c -> c instanceof Either either ? either.options.stream() : Stream.of(c))
              .distinct()
              .toList());
    }
  }

  /**
   * A function pointer or delegate type.
   *
   * @param words the names of the core attributes on it, in order
   * @param label for the type of a variable or an alias, the labels and blocks around it
   */
  record Written(List<String> words, @Nullable AttributeScope label) implements Carrier {}
}
