package dev.decorum.dlang.model;

import java.util.function.Supplier;

/** Another name for something: an alias, a selective import or a template's parameter. */
public final class Alias extends Symbol {
  public final Memo<Meaning> target = new Memo<>();
  public final Supplier<Meaning> definition;

  /** Whether an import made it, so that uniform call syntax sees it even in a function. */
  public boolean imported;

  /** Whether it stands for declarations of which it is not known whether they are compiled. */
  public boolean undecided;

  public Alias(
      String name, int at, Scope scope, Modifiers modifiers, Supplier<Meaning> definition) {
    super(name, at, scope, modifiers);
    this.definition = definition;
  }

  /** Makes a name that fails when it is used. */
  public static Alias undecided(
      String name, int at, Scope scope, Modifiers modifiers, Unresolved cause) {
    Supplier<Meaning> failing =
        () -> {
          throw cause;
        };
    Alias alias = new Alias(name, at, scope, modifiers, failing);
    alias.undecided = true;
    return alias;
  }
}
