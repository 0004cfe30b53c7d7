package dev.decorum.dlang.dub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a recipe, or of one configuration, subpackage or dependency in it. Both of dub's
 * formats are read into this form, with the names of the JSON one.
 */
final class Recipe {
  static final int MOST_BYTES = 4 << 20;
  static final int DEEPEST = 64;

  final Map<String, List<String>> values = new HashMap<>();
  final Map<String, List<Recipe>> children = new LinkedHashMap<>();

  void add(String key, String value) {
    values.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  Recipe addChild(String key) {
    Recipe child = new Recipe();
    children.computeIfAbsent(key, unused -> new ArrayList<>()).add(child);
    return child;
  }

  List<Recipe> children(String key) {
    return children.getOrDefault(key, List.of());
  }

  /** Returns a setting's values, with those for Linux and ldc, or null if it is not set. */
  @Nullable List<String> get(String key) {
    List<String> all = null;
    for (Map.Entry<String, List<String>> entry : new TreeMap<>(values).entrySet()) {
      if (entry.getKey().startsWith(key)
          && entry.getKey().substring(key.length()).matches("(-(posix|linux|x86_64|ldc)){0,4}")) {
        all = all == null ? new ArrayList<>() : all;
        all.addAll(entry.getValue());
      }
    }
    return all;
  }

  List<String> all(String key) {
    return Objects.requireNonNullElse(get(key), List.of());
  }
}
