package dev.decorum.dlang.model;

/** A package or a module, by its full name. */
public final class Namespace extends Symbol {
  public Namespace(String path, Scope scope) {
    super(path, 0, scope, Modifiers.NONE);
  }
}
