package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.Declaration.Requirement;
import dev.decorum.swift.syntax.Name;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A region in which names are declared. A block gains its variables as it is read. */
public final class Scope {
  /** A generic requirement whose types are resolved. */
  record Constraint(Type subject, boolean sameType, Type bound) {}

  final @Nullable Scope parent;

  /** The innermost declaration around this scope. */
  final @Nullable Symbol owner;

  /** Set only for the body of a type or of an extension. */
  @Nullable TypeSymbol type;

  List<Requirement> requirements = List.of();

  /** The requirements here and in every scope around, once resolved. */
  @Nullable List<Constraint> constraints;

  /** Tells whether code here runs apart from the code around it. */
  final boolean deferred;

  private final Path file;
  private final boolean foreign;
  private final Map<String, List<Symbol>> names = new HashMap<>();

  /** Variables further down in this block, which closures and local functions already see. */
  final Set<String> upcoming = new HashSet<>();

  Scope(@Nullable Scope parent, Path file, boolean foreign) {
    this(parent, file, foreign, null, false);
  }

  Scope(Scope parent, Symbol owner) {
    this(parent, parent.file, parent.foreign, owner, true);
  }

  private Scope(
      @Nullable Scope parent,
      Path file,
      boolean foreign,
      @Nullable Symbol owner,
      boolean deferred) {
    this.parent = parent;
    this.file = file;
    this.foreign = foreign;
    this.owner = owner;
    this.deferred = deferred;
  }

  public Scope block() {
    return new Scope(this, file, foreign, owner, false);
  }

  public Scope closure() {
    return new Scope(this, file, foreign, owner, true);
  }

  public Path file() {
    return file;
  }

  /** Declares a parameter or a local variable, which hides any earlier use of its name. */
  public Symbol declareLocal(Name name, Type localType) {
    Symbol local = new Symbol(Symbol.Kind.LOCAL, Symbol.headOf(name), this);
    local.type = localType;
    names.put(name.text(), new ArrayList<>(List.of(local)));
    return local;
  }

  public void announce(Name variable) {
    upcoming.add(variable.text());
  }

  public void reach(Name variable) {
    upcoming.remove(variable.text());
  }

  /** Takes over what a {@code guard} has bound in {@code inner}. */
  public void adopt(Scope inner) {
    names.putAll(inner.names);
  }

  /** Returns the innermost type or extended type around this scope. */
  public @Nullable TypeSymbol enclosingType() {
    Scope scope = this;
    while (scope.type == null && scope.parent != null) {
      scope = scope.parent;
    }
    return scope.type;
  }

  void add(Symbol symbol) {
    Map<String, List<Symbol>> table =
        type == null || symbol.kind() == Symbol.Kind.GENERIC_PARAMETER ? names : type.members;
    table.computeIfAbsent(symbol.name(), unused -> new ArrayList<>(1)).add(symbol);
  }

  List<Symbol> named(String name) {
    return names.getOrDefault(name, List.of());
  }

  boolean isForeign() {
    return foreign;
  }

  boolean isInFileOf(Scope other) {
    return file.equals(other.file);
  }

  boolean liesIn(TypeSymbol outer) {
    TypeSymbol around = enclosingType();
    while (around != null && around != outer) {
      around = around.scope().enclosingType();
    }
    return around != null;
  }
}
