package dev.decorum.swift.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as it is written. */
public sealed interface TypeSyntax {
  /** {@code base.name<arguments>}. */
  record Named(@Nullable TypeSyntax base, Name name, List<TypeSyntax> arguments)
      implements TypeSyntax {}

  /** A shorthand such as {@code [T]} or {@code T?}, for the standard type {@code name}. */
  record Sugared(String name, List<TypeSyntax> arguments) implements TypeSyntax {}

  /** An element without a label has the label {@code _}. */
  record Tuple(List<String> labels, List<TypeSyntax> elements) implements TypeSyntax {}

  record Function(List<TypeSyntax> parameters, @Nullable TypeSyntax thrown, TypeSyntax result)
      implements TypeSyntax {}

  record Composition(List<TypeSyntax> parts) implements TypeSyntax {}

  /** A type under a word or sign: {@code inout}, {@code some}, {@code @escaping}, {@code ...}. */
  record Marked(String mark, TypeSyntax type) implements TypeSyntax {}

  default boolean isMarked(String mark) {
    return this instanceof Marked marked
        && (marked.mark().equals(mark) || marked.type().isMarked(mark));
  }
}
