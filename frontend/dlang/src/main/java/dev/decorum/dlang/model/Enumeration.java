package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Decl;

/** A named enum. */
public final class Enumeration extends Symbol {
  public final Decl.Enumeration declaration;
  public final Scope members;
  public final Memo<Type> base = new Memo<>();

  public Enumeration(Decl.Enumeration declaration, Scope scope, Modifiers modifiers) {
    super(declaration.name(), declaration.at(), scope, modifiers);
    this.declaration = declaration;
    members = scope.child();
  }

  public Type type() {
    return Type.of(Kind.ENUM, this);
  }
}
