package dev.decorum.swift.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of a block. {@code if} and {@code switch} are expressions. */
public sealed interface Statement
    permits Declaration,
        Expression,
        Statement.For,
        Statement.While,
        Statement.Do,
        Statement.Guard,
        Statement.Defer,
        Statement.Jump,
        Statement.Labelled {

  /** A Boolean {@code value}, or one that must match {@code pattern}. */
  record Condition(@Nullable Expression pattern, @Nullable TypeSyntax type, Expression value) {}

  /** A {@code case}, {@code default} or {@code catch}, with the conditions after {@code where}. */
  record Case(List<Expression> patterns, List<Expression> filters, List<Statement> body) {}

  record For(Name keyword, @Nullable TypeSyntax type, Expression sequence, Case iteration)
      implements Statement {}

  /** A {@code while} or {@code repeat} loop. */
  record While(Name keyword, List<Condition> conditions, List<Statement> body)
      implements Statement {}

  record Do(@Nullable TypeSyntax thrown, List<Statement> body, List<Case> handlers)
      implements Statement {}

  record Guard(List<Condition> conditions, List<Statement> otherwise) implements Statement {}

  record Defer(Name keyword, List<Statement> body) implements Statement {}

  /** {@code return}, {@code throw}, {@code yield}, {@code break} and their kin. */
  record Jump(Name keyword, @Nullable Expression value) implements Statement {}

  record Labelled(Statement statement) implements Statement {}
}
