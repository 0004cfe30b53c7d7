package dev.decorum.report;

import dev.decorum.facts.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** A function with its attributes, where they came from, and the reasons that were asked for. */
public final class ListedFunction {
  private static final Comparator<Iterable<Map.Entry<String, String>>> TEXTS =
      Orders.lexicographic(
          Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()));

  /** Functions that this order cannot tell apart are listed once. */
  static final Comparator<ListedFunction> ORDER =
      Comparator.comparing(ListedFunction::position)
          .thenComparing(ListedFunction::name)
          .thenComparing(function -> function.attributes.entrySet(), TEXTS)
          .thenComparing(function -> function.origins.entrySet(), TEXTS)
          .thenComparing(ListedFunction::trails, Orders.lexicographic(Trail.ORDER));

  private final String name;
  private final Position position;
  private final SortedMap<String, String> attributes = new TreeMap<>();
  private final SortedMap<String, String> origins = new TreeMap<>();
  private final Map<String, Trail.Builder> reasons = new TreeMap<>();

  public ListedFunction(String name, Position position) {
    this.name = name;
    this.position = position;
  }

  public void attribute(String key, String value) {
    attributes.merge(key, value, Orders::least);
  }

  public void origin(String key, String origin) {
    origins.merge(key, origin, Orders::least);
  }

  /** Returns the collector of the steps that explain one attribute. */
  public Trail.Builder why(String key) {
    return reasons.computeIfAbsent(key, unused -> new Trail.Builder());
  }

  public String name() {
    return name;
  }

  public Position position() {
    return position;
  }

  SortedMap<String, String> attributes() {
    return attributes;
  }

  SortedMap<String, String> origins() {
    return origins;
  }

  /** Returns the keys that have a value or an explanation, in order. */
  SortedSet<String> keys() {
    SortedSet<String> keys = new TreeSet<>(attributes.keySet());
    keys.addAll(reasons.keySet());
    return keys;
  }

  Trail trail(String key) {
    Trail.Builder trail = reasons.get(key);
    return trail == null ? Trail.EMPTY : trail.build();
  }

  private List<Trail> trails() {
    return keys().stream().map(this::trail).toList();
  }
}
