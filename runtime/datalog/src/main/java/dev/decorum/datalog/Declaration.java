package dev.decorum.datalog;

import java.util.List;

/**
 * A declared relation.
 *
 * @param name its full name, such as {@code effects.failure.distance} inside components
 * @param doc its doc comment without the comment marks, or nothing
 */
public record Declaration(
    String name,
    List<Attribute> attributes,
    boolean input,
    boolean output,
    String doc,
    Location location) {
  public int arity() {
    return attributes.size();
  }
}
