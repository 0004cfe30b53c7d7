package dev.decorum.swift.syntax;

import java.util.List;

/** The statements of a file, and the attributes in it that belong to no declaration. */
public record ParsedFile(List<Statement> statements, List<LooseAttribute> looseAttributes) {
  /** {@code place} is one of the words of {@code swift_loose_attribute}. */
  public record LooseAttribute(Name name, String place) {}
}
