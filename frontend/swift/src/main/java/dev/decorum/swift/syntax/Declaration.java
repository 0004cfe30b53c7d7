package dev.decorum.swift.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration as it is written. */
public sealed interface Declaration extends Statement {
  /** An attribute (with its {@code @}) or a modifier. {@code detail} is the text after it. */
  record Modifier(Name name, String detail) {
    public boolean isAttribute() {
      return name.text().startsWith("@");
    }
  }

  /** What every declaration starts with. {@code name} is the keyword again if there is no name. */
  record Head(List<Modifier> modifiers, Name keyword, Name name) {
    public boolean has(String modifier) {
      for (Modifier written : modifiers) {
        if (written.name().is(modifier)) {
          return true;
        }
      }
      return false;
    }

    public boolean hasAttribute() {
      return modifiers.stream().anyMatch(Modifier::isAttribute);
    }
  }

  record Requirement(TypeSyntax subject, boolean sameType, TypeSyntax bound) {}

  /** The bounds that stand beside the parameters are among the requirements. */
  record Generics(List<Name> parameters, List<Requirement> requirements) {
    public static final Generics NONE = new Generics(List.of(), List.of());
  }

  /** {@code label} is what callers write, or {@code _}. */
  record Parameter(
      String label, Name name, @Nullable TypeSyntax type, @Nullable Expression fallback) {
    public boolean isMarked(String mark) {
      return type != null && type.isMarked(mark);
    }
  }

  /** {@code text} spells what tells overloads apart, so it has no local names and no defaults. */
  record Signature(
      Generics generics,
      List<Parameter> parameters,
      @Nullable TypeSyntax thrown,
      @Nullable TypeSyntax result,
      String text) {
    public static final Signature NONE = new Signature(Generics.NONE, List.of(), null, null, "");
  }

  Head head();

  /** A function, initializer, deinitializer, accessor or macro. */
  record Function(Head head, Signature signature, boolean failable, @Nullable Body body)
      implements Declaration {}

  /** A shorthand getter is a {@code get} whose keyword is the subscript's. */
  record Subscript(Head head, Signature signature, List<Function> accessors)
      implements Declaration {}

  record Binding(
      Expression pattern,
      @Nullable TypeSyntax type,
      @Nullable Expression value,
      List<Function> accessors) {}

  record Variables(Head head, List<Binding> bindings) implements Declaration {}

  /** A struct, class, actor, enum or protocol. */
  record Nominal(
      Head head, Generics generics, List<TypeSyntax> inherited, List<Declaration> members)
      implements Declaration {}

  /** {@code constraints} spells the {@code where} clause. */
  record Extension(
      Head head,
      TypeSyntax type,
      Generics generics,
      String constraints,
      List<TypeSyntax> inherited,
      List<Declaration> members)
      implements Declaration {}

  /** A typealias or an associated type. */
  record Alias(Head head, Generics generics, List<TypeSyntax> inherited, @Nullable TypeSyntax type)
      implements Declaration {}

  /** {@code payload} is null for a case without parentheses. */
  record EnumCase(Head head, @Nullable List<Parameter> payload) implements Declaration {}

  record Operator(Head head, @Nullable String group) implements Declaration {}

  record PrecedenceGroup(
      Head head, List<String> higherThan, List<String> lowerThan, boolean rightAssociative)
      implements Declaration {}

  record Import(Head head) implements Declaration {}
}
