package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Decl;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A struct, union, class or interface. */
public final class Aggregate extends Symbol {
  public final Decl.Aggregate declaration;
  public final Scope members;
  public final Memo<List<Aggregate>> bases = new Memo<>();
  public final Memo<List<Variable>> fields = new Memo<>();

  /** The member that {@code alias this} names. */
  public @Nullable String aliasThis;

  public boolean declared;

  public Aggregate(Decl.Aggregate declaration, Scope scope, Modifiers modifiers) {
    super(declaration.name(), declaration.at(), scope, modifiers);
    this.declaration = declaration;
    members = scope.childOwnedBy(this);
  }

  public boolean is(String keyword) {
    return declaration.keyword().equals(keyword);
  }

  public boolean isReference() {
    return is("class") || is("interface");
  }

  public Type type() {
    return Type.of(isReference() ? Kind.CLASS : Kind.STRUCT, this);
  }
}
