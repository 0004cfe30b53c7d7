package dev.decorum.dlang.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that is declared. Symbols are equal only to themselves. */
public abstract sealed class Symbol implements Meaning
    permits Aggregate, Alias, Enumeration, Function, Instance, Namespace, Template, Variable {
  public final String name;
  public final int at;

  /** Where it is declared. */
  public final Scope scope;

  public final Modifiers modifiers;

  Symbol(String name, int at, Scope scope, Modifiers modifiers) {
    this.name = name;
    this.at = at;
    this.scope = scope;
    this.modifiers = modifiers;
  }

  /** Returns the instance that it is the eponymous member of. */
  public final @Nullable Instance eponymousOf() {
    Instance instance = scope.instance;
    return instance != null
            && !instance.mixin
            && instance.name.equals(name)
            && Objects.equals(instance.members.owner, scope.owner)
        ? instance
        : null;
  }

  /** Returns its name, with its template arguments if it has any. */
  public String label() {
    Instance instance = eponymousOf();
    return instance == null ? name : instance.label();
  }

  public String qualifiedName() {
    Instance instance = eponymousOf();
    return instance == null ? scope.prefix + name : instance.qualifiedName();
  }

  /** Returns the aggregate that it is a direct member of. */
  public final @Nullable Aggregate aggregate() {
    return scope.owner instanceof Aggregate aggregate ? aggregate : null;
  }

  @Override
  public final String toString() {
    return label();
  }
}
