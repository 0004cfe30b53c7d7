package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the meaning of an unqualified name, and of the symbols that a lookup found. */
final class Names {
  private final Resolver r;

  Names(Resolver r) {
    this.r = r;
  }

  /**
   * Looks a name up: in the scopes around it, and only then in their imports.
   *
   * @param instantiated whether {@code !} follows, so that inside a template it means the template
   */
  Meaning resolve(String name, int at, Scope scope, boolean instantiated) {
    List<Unresolved> gaps = new ArrayList<>(0);
    for (Scope s = scope; s != null; s = s.parent) {
      if (s.subject != null) {
        Meaning member = r.members.ownMember(s.subject, name, at, scope);
        if (member != null) {
          return member;
        }
      }
      List<Symbol> found =
          s.owner instanceof Aggregate owner && owner.members.equals(s)
              ? r.lookup.in(owner, name)
              : r.lookup.in(s, name);
      if (!found.isEmpty() && !meansItsTemplate(found.get(0), instantiated)) {
        return use(meaningOf(found), at, scope);
      }
      Unresolved gap = r.lookup.gapIn(s);
      if (gap != null) {
        gaps.add(gap);
      }
    }
    List<Symbol> found = r.lookup.imported(scope, name, gaps);
    if (!found.isEmpty()) {
      return use(meaningOf(found), at, scope);
    }
    if (r.lookup.isPackageRoot(scope, name)) {
      return new Namespace(name, scope);
    }
    Meaning last = throughAliasThis(name, at, scope);
    if (last == null) {
      last = r.attributes.predeclared(name);
      if (last != null && r.isOwn(at)) {
        r.attributes.mentions.put(at, name);
      }
    }
    if (last != null) {
      return use(last, at, scope);
    }
    throw gaps.isEmpty()
        ? Unresolved.error("a name that is not declared", "'" + name + "'")
        : gaps.get(0).mayDeclare("'" + name + "'");
  }

  /** Returns what {@code x.name} may call with {@code x} as its first argument. */
  @Nullable Meaning uniform(String name, Scope scope, List<Unresolved> gaps) {
    for (Scope s = scope; s != null; s = s.parent) {
      List<Symbol> found = r.lookup.in(s, name);
      if (!found.isEmpty()
          && !meansItsTemplate(found.get(0), false)
          && (s.owner == null || (found.get(0) instanceof Alias alias && alias.imported))) {
        return meaningOf(found);
      }
    }
    List<Symbol> found = r.lookup.imported(scope, name, gaps);
    return found.isEmpty() ? null : meaningOf(found);
  }

  /** Sees through aliases, and joins functions and templates into one set of overloads. */
  Meaning meaningOf(List<Symbol> symbols) {
    Set<Symbol> candidates = new LinkedHashSet<>();
    Meaning other = null;
    for (Symbol symbol : symbols) {
      if (symbols.size() > 1 && symbol instanceof Alias alias && alias.target.isRunning()) {
        continue;
      }
      Meaning meaning = meaningOf(symbol);
      if (meaning instanceof Meaning.Overloads overloads && symbols.size() > 1) {
        candidates.addAll(r.templates.settled(overloads));
      } else if (other == null) {
        other = meaning;
      }
    }
    if (other == null && candidates.isEmpty()) {
      throw Unresolved.cycle(symbols.get(0).name);
    }
    return other != null && candidates.isEmpty()
        ? other
        : Meaning.Overloads.of(List.copyOf(candidates));
  }

  /** Evaluates a meaning where it is named: a variable is read, and a method gets its object. */
  Meaning use(Meaning meaning, int at, Scope scope) {
    if (meaning instanceof Variable variable) {
      return variable.storage == Variable.Storage.FIELD
          ? r.members.field(receiver(variable, at, scope), variable, at)
          : r.declarations.reference(variable, at);
    }
    if (meaning instanceof Meaning.Overloads overloads && overloads.receiver() == null) {
      Symbol first = overloads.candidates().get(0);
      boolean needsThis = overloads.candidates().stream().anyMatch(c -> !c.modifiers.has("static"));
      return first.aggregate() == null || !needsThis
          ? overloads
          : overloads.on(receiver(first, at, scope), false);
    }
    return meaning;
  }

  /** Evaluates {@code this}. Outside a method, it still has a type. */
  Value self(int at, Scope scope) {
    for (Symbol owner = scope.owner; owner != null; owner = owner.scope.owner) {
      if (owner instanceof Aggregate aggregate) {
        Value self = receiverOf(aggregate, at, scope);
        return self != null ? self : Value.lvalue(aggregate.type());
      }
    }
    throw Unresolved.error("a name that is not declared", "'this'");
  }

  /** Notes that the current function reaches into the frame of {@code owner}. */
  void capture(Function owner, int at) {
    if (!owner.equals(r.body.function)) {
      r.body.add(at, new Event.Capture(owner));
    }
  }

  private @Nullable Value receiver(Symbol member, int at, Scope scope) {
    return receiverOf(requireNonNull(member.aggregate()), at, scope);
  }

  private @Nullable Value receiverOf(Aggregate wanted, int at, Scope scope) {
    for (Symbol owner = scope.owner; owner != null; owner = owner.scope.owner) {
      if (owner instanceof Function method
          && method.hasThis()
          && r.aggregates.derives(requireNonNull(method.aggregate()), wanted)) {
        if (method.equals(outermostInSameAggregate(scope))) {
          capture(method, at);
        }
        return Value.lvalue(r.functions.thisTypeOf(method));
      }
    }
    return null;
  }

  private static @Nullable Symbol outermostInSameAggregate(Scope scope) {
    Symbol owner = scope.owner;
    while (owner != null && owner.scope.owner instanceof Function outer) {
      owner = outer;
    }
    return owner;
  }

  private @Nullable Meaning throughAliasThis(String name, int at, Scope scope) {
    for (Symbol owner = scope.owner; owner != null; owner = owner.scope.owner) {
      if (owner instanceof Aggregate aggregate && aggregate.aliasThis != null) {
        return name.equals(aggregate.aliasThis)
            ? null
            : r.members.ownMember(self(at, scope), name, at, scope);
      }
    }
    return null;
  }

  private Meaning meaningOf(Symbol symbol) {
    if (symbol instanceof Alias alias) {
      return alias.target.get(alias.name, () -> r.step(() -> r.aside(alias.definition)));
    }
    if (symbol instanceof Aggregate aggregate) {
      return aggregate.type();
    }
    if (symbol instanceof Enumeration enumeration) {
      return enumeration.type();
    }
    return symbol instanceof Function || symbol instanceof Template
        ? Meaning.Overloads.of(List.of(symbol))
        : symbol;
  }

  private static boolean meansItsTemplate(Symbol found, boolean instantiated) {
    Instance instance = found.eponymousOf();
    if (instance == null || found instanceof Template || found.at == 0) {
      return false;
    }
    return instantiated || (found instanceof Function && instance.template.declaration.shorthand());
  }
}
