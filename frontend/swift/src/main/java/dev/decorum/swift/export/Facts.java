package dev.decorum.swift.export;

import dev.decorum.facts.FactWriter;
import dev.decorum.facts.Term;
import dev.decorum.swift.lookup.Match;
import dev.decorum.swift.lookup.Resolution;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.lookup.Symbol;
import dev.decorum.swift.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the relations of {@code rules/schema/swift.dl}, and knows the entity of each symbol. */
final class Facts {
  private final FactWriter writer;
  private final Map<Symbol, Term> entities = new HashMap<>();
  private final Map<String, Term> foreignFunctions = new HashMap<>();

  Facts(FactWriter writer) {
    this.writer = writer;
  }

  void add(String relation, Object... values) {
    writer.add(relation, values);
  }

  Term site(Name at, Scope scope) {
    return writer.site(scope.file(), at.line(), at.column());
  }

  Term entity(Symbol symbol) {
    return entities.computeIfAbsent(symbol, unused -> writer.entity());
  }

  /** Declares code that has no symbol, such as a closure. */
  Term code(String kind, String name, Name at, Scope scope, @Nullable Term parent) {
    Term code = writer.entity();
    add("swift_declaration", code, kind, name, site(at, scope));
    add("function", code, name);
    if (parent != null) {
      add("swift_parent", code, parent);
    }
    return code;
  }

  Term foreignFunction(String name) {
    Term function = foreignFunctions.get(name);
    if (function == null) {
      function = writer.entity();
      foreignFunctions.put(name, function);
      add("function", function, name);
    }
    return function;
  }

  /** States a reference, and returns its site, unless it can mean nothing in this module. */
  @Nullable Term reference(Term user, Name at, Scope scope, Resolution resolution) {
    List<Symbol> candidates = resolution.matches().stream().map(Match::symbol).toList();
    return reference(user, at, scope, candidates, resolution.open());
  }

  @Nullable Term reference(Term user, Name at, Scope scope, List<Symbol> candidates, boolean open) {
    Term site = null;
    boolean elsewhere = open;
    for (Symbol candidate : candidates) {
      if (candidate.isForeign() || candidate.kind() == Symbol.Kind.GENERIC_PARAMETER) {
        elsewhere = true;
      } else {
        site = site == null ? site(at, scope) : site;
        add("swift_candidate", site, entity(candidate));
      }
    }
    if (site != null) {
      add("swift_reference", site, user);
      if (elsewhere) {
        add("swift_open", site);
      }
    }
    return site;
  }
}
