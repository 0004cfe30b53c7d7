package dev.decorum.report;

import java.util.Comparator;
import java.util.Iterator;

/** Total orders by content, which keep reports independent of the order of their input. */
final class Orders {
  private Orders() {}

  /** Orders sequences by their first differing element. */
  static <T> Comparator<Iterable<T>> lexicographic(Comparator<? super T> elements) {
    return (first, second) -> {
      Iterator<T> left = first.iterator();
      Iterator<T> right = second.iterator();
      while (left.hasNext() && right.hasNext()) {
        int order = elements.compare(left.next(), right.next());
        if (order != 0) {
          return order;
        }
      }
      return Boolean.compare(left.hasNext(), right.hasNext());
    };
  }

  static <T extends Comparable<T>> T least(T first, T second) {
    return first.compareTo(second) <= 0 ? first : second;
  }

  /** Chooses between two optional texts, of which the empty one is absent. */
  static String leastPresent(String first, String second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    return least(first, second);
  }
}
