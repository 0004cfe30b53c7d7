package dev.decorum.dlang.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table of names, inside another. */
public final class Scope {
  public final @Nullable Scope parent;
  public final SourceModule module;

  /** The innermost function or aggregate. */
  public final @Nullable Symbol owner;

  /** The innermost template instance or mixin. */
  public @Nullable Instance instance;

  /** What the qualified names of its members start with. */
  public String prefix;

  public final Map<String, List<Symbol>> table = new LinkedHashMap<>(4);
  public final List<Import> imports = new ArrayList<>(0);
  public final List<Scope> mixins = new ArrayList<>(0);
  public final List<Pending> pending = new ArrayList<>(0);

  /** The names whose pending declarations are being expanded. */
  public final List<String> expanding = new ArrayList<>(0);

  /** Why it may have members beyond those in its table. */
  public @Nullable Unresolved incomplete;

  /** Why it may have more fields, although none that is destroyed or copied by a function. */
  public @Nullable Unresolved plainGap;

  /** Whether {@link #incomplete} is only about members of a union, which have no lifetime. */
  public boolean overlaidGap = true;

  /** The subject of a {@code with} statement. */
  public @Nullable Meaning subject;

  /** What {@code $} is the length of. */
  public @Nullable Meaning indexed;

  /** An import that makes names visible, unless it is static. */
  public record Import(String module, boolean isPublic, boolean isStatic) {}

  /**
   * Declarations that depend on compile-time values, and wait until one of their names is needed.
   *
   * @param names what they may declare; {@link #ANY} stands for every name
   */
  public record Pending(Set<String> names, Runnable expansion) {
    public static final String ANY = "*";
    public static final String IMPORTS = "import";
  }

  Scope(@Nullable Scope parent, SourceModule module, @Nullable Symbol owner, String prefix) {
    this.parent = parent;
    this.module = module;
    this.owner = owner;
    this.prefix = prefix;
    instance = parent == null ? null : parent.instance;
  }

  public Scope child() {
    return new Scope(this, module, owner, prefix);
  }

  /** Makes the scope of a function's parameters or of an aggregate's members. */
  public Scope childOwnedBy(Symbol symbol) {
    return new Scope(this, module, symbol, symbol.qualifiedName() + ".");
  }

  public void add(Symbol symbol) {
    table.computeIfAbsent(symbol.name, unused -> new ArrayList<>(1)).add(symbol);
  }

  /** Makes a name stand for something that is known already, in place of anything before. */
  public void bind(String name, Meaning meaning) {
    Alias alias = new Alias(name, 0, this, Modifiers.NONE, () -> meaning);
    table.put(name, new ArrayList<>(List.of(alias)));
  }

  /** Returns the innermost function, even around an aggregate. */
  public @Nullable Function function() {
    return owner == null ? null : owner instanceof Function f ? f : owner.scope.function();
  }
}
