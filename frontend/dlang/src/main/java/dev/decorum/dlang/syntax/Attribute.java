package dev.decorum.dlang.syntax;

import java.util.List;
import java.util.Set;

/**
 * An attribute or storage class as it is written.
 *
 * @param end the position after its last character
 * @param word the keyword or built-in name, without any {@code @}; empty if it has {@code values}
 * @param marked whether it starts with {@code @}
 * @param values what a user-defined attribute applies, which may turn out to be core attributes
 */
public record Attribute(int at, int end, String word, boolean marked, List<Expr> values) {
  static final Set<String> BUILT_IN =
      Set.of(
          "safe",
          "trusted",
          "system",
          "nogc",
          "pure",
          "nothrow",
          "final",
          "property",
          "disable",
          "live",
          "__future");

  public static boolean has(List<Attribute> attributes, String word) {
    for (Attribute attribute : attributes) {
      if (attribute.word.equals(word)) {
        return true;
      }
    }
    return false;
  }
}
