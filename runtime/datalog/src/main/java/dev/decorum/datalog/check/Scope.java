package dev.decorum.datalog.check;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The component instance in which a statement stands.
 *
 * @param prefix what full names start with here, such as {@code effects.failure.}
 * @param arguments the names that the components' parameters stand for
 */
record Scope(String prefix, @Nullable Scope outer, Map<String, String> arguments) {
  static final Scope GLOBAL = new Scope("", null, Map.of());

  /** Looks for {@code name} in this instance, and then in those around it. */
  <T> @Nullable T find(String name, Map<String, T> declared) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      T found = declared.get(scope.prefix.isEmpty() ? name : scope.prefix + name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  String substitute(String name) {
    return arguments.getOrDefault(name, name);
  }

  /** Returns the shortest names by which {@code fullNames} go here. */
  Set<String> visible(Set<String> fullNames) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : fullNames) {
      Scope scope = this;
      while (scope.outer != null && !name.startsWith(scope.prefix)) {
        scope = scope.outer;
      }
      names.add(name.substring(scope.prefix.length()));
    }
    return names;
  }
}
