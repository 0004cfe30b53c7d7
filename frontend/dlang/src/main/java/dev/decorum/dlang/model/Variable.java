package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A variable, parameter, field, manifest constant or member of an enum. */
public final class Variable extends Symbol {
  /** Where a variable lives. */
  public enum Storage {
    LOCAL,
    FIELD,
    GLOBAL,
    MANIFEST
  }

  public final Storage storage;
  public final Decl.@Nullable Variable declaration;

  /** Its type, or if it is declared with a sequence of types, one variable for each. */
  public final Memo<Meaning> shape = new Memo<>();

  /** The value of a constant. */
  public final Memo<Value> value = new Memo<>();

  /** Computes the value of a member of an enum. */
  public @Nullable Supplier<Value> enumerated;

  public Signature.Passing passing = Signature.Passing.VALUE;

  /** The union, named or not, that a field lies in, and the member of it that holds the field. */
  public @Nullable Overlap overlap;

  /** Fields of one {@code union} and different {@code branch}es share memory. */
  public record Overlap(int union, int branch) {}

  public Variable(
      String name,
      int at,
      Scope scope,
      Modifiers modifiers,
      Storage storage,
      Decl.@Nullable Variable declaration) {
    super(name, at, scope, modifiers);
    this.storage = storage;
    this.declaration = declaration;
  }

  public static Variable local(String name, int at, Scope scope, Type type) {
    Variable variable = new Variable(name, at, scope, Modifiers.NONE, Storage.LOCAL, null);
    variable.shape.set(type);
    return variable;
  }

  /** Whether it is written as a constant with an initializer, which the compiler may evaluate. */
  public boolean isConstant() {
    return declaration != null
        && declaration.initializer() != null
        && (modifiers.has("const")
            || modifiers.has("immutable")
            || declaration.type() instanceof Expr.QualifiedType);
  }
}
