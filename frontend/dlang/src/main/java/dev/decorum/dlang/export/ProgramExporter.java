package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.resolve.Declarer;
import dev.decorum.dlang.resolve.Overrides;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.TemplateParameter;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.Term;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Writes the facts of a set of modules. */
public final class ProgramExporter {
  private final Resolver resolver;
  private final Facts facts;
  private final Reach reach;
  private final IdentityHashMap<Decl.Function, Function> patterns = new IdentityHashMap<>();

  public ProgramExporter(Resolver resolver, LibraryOracle oracle, FactWriter writer) {
    this.resolver = resolver;
    facts = new Facts(writer, resolver);
    reach = new Reach(resolver, oracle);
  }

  public void export(List<SourceModule> modules) throws InterruptedException {
    modules.forEach(reach::addModule);
    reach.complete();
    ClaimExporter claims = new ClaimExporter(resolver, facts, reach);
    claims.export();
    List<String> defaults = resolver.attributes.defaults();
    for (int i = 0; i < defaults.size(); i++) {
      facts.add("d_default", i, defaults.get(i));
    }
    for (Declarer.Dormant dormant : List.copyOf(resolver.declarer.dormant())) {
      outline(
          dormant.declarations(),
          dormant.scope(),
          dormant.modifiers(),
          dormant.inactive() ? "inactive" : "undecided");
    }
    BodyExporter bodies = new BodyExporter(resolver, facts);
    for (Function function : reach.functions) {
      Term entity = declare(function, true);
      relate(function, entity);
      if (reach.held.contains(function)) {
        facts.add("d_is", entity, "held");
      }
      Set<String> compiled = reach.compiled.get(function);
      if (compiled != null) {
        facts.add("d_is", entity, "compiled");
        compiled.forEach(word -> facts.add("d_compiled", entity, word));
      } else if (function.body != null && reach.walked.contains(function)) {
        bodies.export(entity, function.at, function.body);
      }
    }
    reach.initializers.forEach(
        (variable, body) -> {
          Term entity = facts.newEntity();
          facts.add("d_initializer", entity);
          bodies.export(entity, variable.at, body);
        });
    for (Overrides.Pair pair : reach.overrides) {
      facts.add("d_overrides", facts.entity(pair.method()), facts.entity(pair.base()));
    }
    new SpellingExporter(resolver, facts).export(modules, claims.spans());
  }

  private void relate(Function function, Term entity) {
    Function pattern = patterns.get(function.declaration);
    if (pattern != null) {
      facts.add("d_instantiates", entity, facts.entity(pattern));
    }
    Function outer = function.scope.function();
    if (outer != null && reach.functions.contains(outer)) {
      facts.add("d_parent", entity, facts.entity(outer));
    }
    Unresolved orphan = reach.orphans.get(function.aggregate());
    if (orphan != null && function.modifiers.has("override")) {
      facts.add(
          "d_doubt", entity, facts.site(function.at), orphan.reason(), Facts.describe(orphan));
    }
  }

  private Term declare(Function function, boolean active) {
    Term entity = facts.entity(function);
    Decl.Function declaration = function.declaration;
    facts.add("function", entity, function.qualifiedName());
    facts.add("d_function", entity, facts.site(function.at));
    if (resolver.isOwn(function.at)) {
      facts.add("d_own", entity);
      if (function.literal == null && declaration.tail() > function.at) {
        facts.add(
            "d_signature",
            entity,
            facts.place(declaration.start()),
            facts.place(declaration.tail()));
      }
    }
    FunctionTraits.of(function).forEach(trait -> facts.add("d_is", entity, trait));
    AttributeScope enclosing = function.modifiers.enclosing();
    if (enclosing != null) {
      facts.add("d_within", entity, facts.scope(enclosing));
    }
    facts.attributes(entity, function.modifiers.own(), function.scope, active);
    return entity;
  }

  /** States the functions in code that is not compiled as it stands, from their syntax alone. */
  private void outline(List<Decl> declarations, Scope scope, Modifiers modifiers, String state) {
    for (Decl declaration : declarations) {
      if (declaration instanceof Decl.Function d && !d.name().equals(Decl.Function.UNITTEST)) {
        Function function = new Function(d, scope, modifiers);
        patterns.put(d, function);
        Term entity = declare(function, !state.equals("inactive"));
        facts.add("d_is", entity, state);

      } else if (declaration instanceof Decl.Attributed d) {
        resolver.attributes.noteGroup(d, scope);
        outline(d.members(), scope, Declarer.applied(d, modifiers, scope), state);
      } else if (declaration instanceof Decl.Conditional d) {
        Truth holds =
            d.condition().test() == null
                ? resolver.conditions.holds(d.condition(), scope)
                : Truth.UNKNOWN;
        outline(d.then(), scope, modifiers, holds == Truth.NO ? "inactive" : state);
        outline(d.otherwise(), scope, modifiers, holds == Truth.YES ? "inactive" : state);
      } else if (declaration instanceof Decl.StaticForeach d) {
        outline(d.members(), scope, modifiers, state);
      } else if (declaration instanceof Decl.Aggregate d) {
        Aggregate aggregate = new Aggregate(d, scope, modifiers);
        outline(d.members(), aggregate.members, Declarer.modifiersIn(aggregate), state);
      } else if (declaration instanceof Decl.Template d) {
        Scope inner = scope.child();
        inner.prefix = d.shorthand() ? scope.prefix : scope.prefix + d.name() + ".";
        for (TemplateParameter parameter : d.parameters()) {
          inner.add(
              Alias.undecided(
                  parameter.name(),
                  d.at(),
                  inner,
                  Modifiers.NONE,
                  Unresolved.because("a template's parameter", "'" + parameter.name() + "'")));
        }
        outline(
            d.members(),
            inner,
            d.shorthand() ? modifiers : modifiers.around("block", d.at(), scope),
            state.equals("inactive") ? state : "pattern");
      } else if (declaration instanceof Decl.Alias d) {
        resolver.attributes.noteAlias(d, scope);
      }
    }
  }
}
