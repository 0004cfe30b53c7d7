package dev.decorum.dlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression or a type. Only names tell which {@code a.b[c]} is, so both share one tree.
 *
 * <p>Here and in the other trees, {@code at} is a position in the sense of {@link SourceFiles}.
 */
public sealed interface Expr {
  int at();

  /** An identifier, {@code this}, {@code super} or {@code $}. The empty name is a leading dot. */
  record Name(int at, String name) implements Expr {}

  record Member(int at, Expr target, String name) implements Expr {}

  record Instantiate(int at, Expr template, List<Expr> arguments) implements Expr {}

  /** A number, character, string or constant keyword, as it is spelled. */
  record Literal(int at, String text) implements Expr {}

  /** A prefix operator, {@code throw}, or one of {@code post++} and {@code post--}. */
  record Unary(int at, String operator, Expr operand) implements Expr {}

  /** Any infix operator, with assignments, the comma and the {@code ..} of a slice. */
  record Binary(int at, String operator, Expr left, Expr right) implements Expr {}

  record Conditional(int at, Expr test, Expr then, Expr otherwise) implements Expr {}

  record Call(int at, Expr callee, List<Expr> arguments) implements Expr {}

  /** An index, a slice or an array type. */
  record Index(int at, Expr target, List<Expr> arguments) implements Expr {}

  record Cast(int at, @Nullable Expr type, List<String> qualifiers, Expr operand) implements Expr {}

  record New(int at, Expr type, List<Expr> arguments) implements Expr {}

  record AnonymousClass(int at, Decl.Aggregate declaration) implements Expr {}

  record ArrayLiteral(int at, List<Entry> entries) implements Expr {}

  record StructInitializer(int at, List<Entry> entries) implements Expr {}

  /** A function literal. Its keyword is "function", "delegate" or empty. */
  record Lambda(int at, String keyword, Decl.Function function) implements Expr {}

  /** An {@code is} expression. Its pattern is a type, or a {@link Keyword} such as "struct". */
  record Is(
      int at,
      Expr type,
      String name,
      boolean exact,
      @Nullable Expr pattern,
      List<TemplateParameter> parameters)
      implements Expr {}

  /**
   * A keyword with arguments, such as {@code typeof(x)} or {@code assert(x)}. A named argument has
   * ":".
   */
  record Intrinsic(int at, String keyword, List<Expr> arguments) implements Expr {}

  /** A basic type, or another keyword that stands where a type may. */
  record Keyword(int at, String word) implements Expr {}

  record PointerType(int at, Expr pointee) implements Expr {}

  record QualifiedType(int at, String qualifier, Expr type) implements Expr {}

  /** The type of a "function" pointer, of a "delegate", or with no keyword of a function. */
  record CallableType(
      int at, String keyword, Expr result, List<Parameter> parameters, List<Attribute> attributes)
      implements Expr {}

  /** An element of a literal. */
  record Entry(@Nullable Expr key, Expr value) {}
}
