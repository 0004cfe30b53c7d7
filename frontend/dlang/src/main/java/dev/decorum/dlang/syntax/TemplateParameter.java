package dev.decorum.dlang.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a template or of an {@code is} expression.
 *
 * @param bound the specialization after the colon
 */
public record TemplateParameter(
    Kind kind, String name, @Nullable Expr type, @Nullable Expr bound, @Nullable Expr fallback) {

  /** What the parameter accepts. */
  public enum Kind {
    TYPE,
    VALUE,
    ALIAS,
    SEQUENCE,
    THIS
  }
}
