package dev.decorum.swift.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression or a pattern. The wildcard {@code _} is a {@link Reference} by that name. */
public sealed interface Expression extends Statement {
  enum LiteralKind {
    INTEGER,
    FLOAT,
    STRING,
    BOOLEAN,
    NIL,
    REGEX,
    ARRAY,
    DICTIONARY
  }

  /** {@code parts} are interpolations, elements, or keys and values in turn. */
  record Literal(LiteralKind kind, Name token, List<Expression> parts) implements Expression {}

  /** A name alone. {@code labels} are those of a full name such as {@code move(to:)}. */
  record Reference(Name name, List<TypeSyntax> generics, @Nullable List<String> labels)
      implements Expression {}

  /** {@code base.member}, or with no base the implicit {@code .member}. */
  record Member(@Nullable Expression base, Reference member) implements Expression {}

  /** An argument without a label has the label {@code _}. */
  record Argument(String label, Expression value, boolean trailing) {}

  record Call(Expression callee, Name open, List<Argument> arguments) implements Expression {}

  record Subscript(Expression base, Name open, List<Argument> arguments) implements Expression {}

  /** Parentheses around one unlabelled element leave no node. */
  record Tuple(List<Argument> elements) implements Expression {}

  /**
   * {@code parameters} is null where {@code $0} and the like give the closure its {@code arity}.
   */
  record Closure(
      Name open,
      List<Declaration.Binding> captures,
      @Nullable List<Declaration.Parameter> parameters,
      int arity,
      @Nullable TypeSyntax result,
      List<Statement> body)
      implements Expression {}

  /** Includes the {@code &} of an argument. */
  record Prefix(Name operator, Expression operand) implements Expression {}

  /** Includes {@code ?} and {@code !}. */
  record Postfix(Name operator, Expression operand) implements Expression {}

  /** An operand under {@code try?}, {@code await}, {@code consume}, {@code let} and the like. */
  record Marked(String mark, Expression operand) implements Expression {}

  record KeyPath(Expression path) implements Expression {}

  /** A type where only a type can be meant, as in the pattern {@code is T}. */
  record TypeValue(TypeSyntax type) implements Expression {}

  /** Operands and operators before precedence is known. */
  record Sequence(Expression first, List<Link> links) implements Expression {}

  /** An operator and its right operand. Only {@code ?} has a {@code middle}. */
  record Link(Name operator, @Nullable Expression middle, Expression operand) {}

  /** One link of a sequence, applied. The right operand of a cast is a {@link TypeValue}. */
  record Binary(Name operator, Expression left, Expression right) implements Expression {}

  record Ternary(Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  record If(List<Condition> conditions, List<Statement> then, List<Statement> otherwise)
      implements Expression {}

  record Switch(Expression subject, List<Case> cases) implements Expression {}
}
