package dev.decorum.dlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt {
  Stmt EMPTY = new Block(List.of());

  record Block(List<Stmt> statements) implements Stmt {}

  record Evaluate(Expr expression) implements Stmt {}

  record Declare(List<Decl> declarations) implements Stmt {}

  record If(@Nullable Parameter variable, Expr test, Stmt then, Stmt otherwise) implements Stmt {}

  record DoWhile(Stmt body, Expr test) implements Stmt {}

  /** A {@code while} or {@code for} loop. */
  record Loop(
      Stmt start, @Nullable Parameter variable, @Nullable Expr test, @Nullable Expr step, Stmt body)
      implements Stmt {}

  record Foreach(ForeachHead head, boolean isStatic, Stmt body) implements Stmt {}

  record Switch(Expr subject, Stmt body) implements Stmt {}

  /** Statements after a label, a {@code case} or a {@code default}. */
  record Labelled(List<Stmt> statements) implements Stmt {}

  record Return(int at, @Nullable Expr value) implements Stmt {}

  /** A "break", "continue" or "goto", which may name a label. */
  record Jump(String keyword, boolean labelled) implements Stmt {}

  record With(Expr subject, Stmt body) implements Stmt {}

  record Synchronized(int at, @Nullable Expr lock, Stmt body) implements Stmt {}

  record Try(Stmt body, List<Handler> handlers, Stmt cleanup) implements Stmt {}

  record Handler(Parameter caught, Stmt body) {}

  /** A scope guard for the event "exit", "success" or "failure". */
  record Guard(String event, Stmt body) implements Stmt {}

  record Asm(int at, List<Attribute> attributes) implements Stmt {}

  record Conditional(Condition condition, Stmt then, Stmt otherwise) implements Stmt {}
}
