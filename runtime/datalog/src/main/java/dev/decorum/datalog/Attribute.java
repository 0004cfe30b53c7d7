package dev.decorum.datalog;

import java.util.List;

/**
 * A column of a relation.
 *
 * @param types the type as declared, then its aliases and supertypes up to the primitive one, such
 *     as {@code Function, Entity, number}
 */
public record Attribute(String name, List<String> types, Kind kind) {
  /** Returns the name of the type as declared. */
  public String type() {
    return types.get(0);
  }
}
