package dev.decorum.dlang.model;

import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A template, or a lambda whose parameters have no types. */
public final class Template extends Symbol {
  public final Decl.Template declaration;
  public final Map<List<Object>, Instance> instances = new LinkedHashMap<>();

  /** What its constraint said of each list of arguments. */
  public final Map<List<Object>, Truth> verdicts = new HashMap<>();

  /** The literal that it comes from. */
  public Expr.@Nullable Lambda literal;

  public Template(Decl.Template declaration, Scope scope, Modifiers modifiers) {
    super(declaration.name(), declaration.at(), scope, modifiers);
    this.declaration = declaration;
  }
}
