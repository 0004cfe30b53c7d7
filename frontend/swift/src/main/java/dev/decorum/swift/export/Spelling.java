package dev.decorum.swift.export;

import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Parameter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The names by which people and stored reports know a declaration. */
final class Spelling {
  private Spelling() {}

  /** Returns the qualified name with its argument labels, such as {@code Parcel.init(grams:)}. */
  static String fullName(Symbol symbol) {
    if (!symbol.takesArguments()) {
      return symbol.qualifiedName();
    }
    StringBuilder name = new StringBuilder(symbol.qualifiedName()).append('(');
    for (Parameter parameter : symbol.signature().parameters()) {
      name.append(parameter.label()).append(':');
    }
    return name.append(')').toString();
  }

  /**
   * Returns what tells {@code function} from every other in a package. Reports keep this text, so
   * the same function must give it in every release.
   */
  static String signature(String module, Symbol function) {
    Deque<String> parts = new ArrayDeque<>();
    for (Symbol level = function; level != null; level = level.enclosing()) {
      if (level.declaration() instanceof Declaration.Extension extension) {
        String constraints = extension.constraints();
        parts.push(level.qualifiedName() + (constraints.isEmpty() ? "" : "<" + constraints + ">"));
      } else {
        parts.push(modifiersOf(level) + level.name() + level.signature().text());
      }
    }
    return (module.isEmpty() ? "" : module + ".") + String.join(".", parts);
  }

  private static String modifiersOf(Symbol symbol) {
    StringBuilder words = new StringBuilder();
    for (String modifier : List.of("static", "class", "prefix", "postfix")) {
      words.append(symbol.head().has(modifier) ? modifier + " " : "");
    }
    return words.toString();
  }
}
