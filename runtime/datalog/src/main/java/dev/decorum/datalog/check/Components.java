package dev.decorum.datalog.check;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Problems;
import dev.decorum.datalog.syntax.Spelling;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.syntax.Statement.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expands component instances, with their parameters, bases and overrides, into one list. */
final class Components {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_EXPANDED = 1_000_000;

  /** A component, or the whole program, with the components that are defined in it. */
  private static final class Definition {
    final Statement.Component component;
    final @Nullable Definition outer;
    final Map<String, Definition> nested = new LinkedHashMap<>();

    Definition(Statement.Component component, @Nullable Definition outer) {
      this.component = component;
      this.outer = outer;
    }
  }

  private final Problems problems;
  private final List<Definition> definitions = new ArrayList<>();
  private final List<Scoped> expanded = new ArrayList<>();
  private int steps;

  private Components(Problems problems) {
    this.problems = problems;
  }

  static List<Scoped> expand(List<Statement> program, Problems problems) {
    Components components = new Components(problems);
    Location start = new Location("", 1, 1);
    Reference name = new Reference("", List.of(), start);
    Definition root =
        components.define(new Statement.Component(name, List.of(), program, start), null);
    components.checkGlobalNames(program);
    for (Definition definition : components.definitions) {
      components.check(definition);
    }
    problems.stopOnErrors();
    components.addBody(root, Scope.GLOBAL, Set.of(), 0);
    return components.expanded;
  }

  private Definition define(Statement.Component component, @Nullable Definition outer) {
    Definition definition = new Definition(component, outer);
    definitions.add(definition);
    for (Statement statement : component.body()) {
      if (statement instanceof Statement.Component inner) {
        definition.nested.putIfAbsent(inner.head().name(), define(inner, definition));
      }
    }
    return definition;
  }

  private void checkGlobalNames(List<Statement> program) {
    Map<String, Location> taken = new HashMap<>();
    for (Statement statement : program) {
      if (statement instanceof Statement.Relation relation) {
        taken.put(relation.name(), relation.at());
      } else if (statement instanceof Statement.TypeDefinition type) {
        taken.put(type.name(), type.at());
      }
    }
    for (Statement statement : program) {
      if (statement instanceof Statement.Component component) {
        claim(taken, component.head().name(), statement.at(), problems);
      } else if (statement instanceof Statement.Instance instance) {
        claim(taken, instance.name(), statement.at(), problems);
      } else if (statement instanceof Statement.Overriding) {
        problems.error(statement.at(), ".override stands outside a component", "move it into one");
      }
    }
  }

  /** Takes {@code name} for what is declared at {@code at}, or reports that it is taken. */
  static boolean claim(Map<String, Location> taken, String name, Location at, Problems problems) {
    Location earlier = taken.putIfAbsent(name, at);
    if (earlier != null) {
      problems.error(
          at,
          "'" + name + "' is also declared at " + earlier,
          earlier.equals(at)
              ? "start a file that is included twice with .once, and inherit a component only once"
              : "rename one of them");
    }
    return earlier == null;
  }

  /** Checks what can be checked without an instance, so also in components that have none. */
  private void check(Definition definition) {
    Map<String, String> parameters = new HashMap<>();
    for (Definition around = definition; around != null; around = around.outer) {
      for (String parameter : around.component.head().arguments()) {
        parameters.put(parameter, "");
      }
    }
    Set<Definition> ancestors = new LinkedHashSet<>();
    collectAncestors(definition, parameters, ancestors);
    if (ancestors.contains(definition)) {
      problems.error(
          definition.component.at(),
          "component '" + definition.component.head().name() + "' inherits from itself",
          "remove a base from the cycle");
    }
    for (Reference base : definition.component.bases()) {
      checkReference(base, definition.outer, parameters);
    }
    for (Statement statement : definition.component.body()) {
      if (statement instanceof Statement.Instance instance) {
        checkReference(instance.component(), definition, parameters);
      } else if (statement instanceof Statement.Overriding overriding) {
        checkOverride(overriding, definition, ancestors);
      }
    }
  }

  private void collectAncestors(
      Definition definition, Map<String, String> arguments, Set<Definition> ancestors) {
    for (Reference reference : definition.component.bases()) {
      Definition base = find(reference.name(), definition.outer, arguments, new HashSet<>());
      if (base != null && ancestors.add(base)) {
        collectAncestors(base, arguments, ancestors);
      }
    }
  }

  private void checkReference(
      Reference reference, @Nullable Definition from, Map<String, String> parameters) {
    try {
      if (!parameters.containsKey(reference.name())) {
        require(reference, from, parameters);
      }
    } catch (Mistake mistake) {
      problems.add(mistake);
    }
  }

  private void checkOverride(
      Statement.Overriding overriding, Definition definition, Set<Definition> ancestors) {
    String name = overriding.relation();
    if (declared(definition, name) != null) {
      problems.error(
          overriding.at(),
          "'" + name + "' is overridden, but not inherited",
          "remove the .override, or the .decl in this component");
    }
    for (Definition ancestor : ancestors) {
      Statement.Relation relation = declared(ancestor, name);
      if (relation != null && !relation.qualifiers().contains("overridable")) {
        problems.error(
            overriding.at(),
            "'" + name + "' cannot be overridden",
            "add 'overridable' to its declaration at " + relation.at());
      }
    }
  }

  private static Statement.@Nullable Relation declared(Definition definition, String name) {
    for (Statement statement : definition.component.body()) {
      if (statement instanceof Statement.Relation relation && relation.name().equals(name)) {
        return relation;
      }
    }
    return null;
  }

  private Definition require(
      Reference reference, @Nullable Definition from, Map<String, String> arguments) {
    Definition found = find(reference.name(), from, arguments, new HashSet<>());
    String name = arguments.getOrDefault(reference.name(), reference.name());
    if (found == null) {
      List<String> known = new ArrayList<>();
      for (Definition definition : definitions.subList(1, definitions.size())) {
        known.add(definition.component.head().name());
      }
      throw new Mistake(
          reference.at(),
          "unknown component '" + name + "'",
          Spelling.suggest(name, known, "define it with .comp"));
    }
    int expected = found.component.head().arguments().size();
    if (expected != reference.arguments().size()) {
      throw new Mistake(
          reference.at(),
          "component '" + name + "' is given " + reference.arguments().size() + " arguments",
          "it takes " + expected);
    }
    return found;
  }

  /** Looks in {@code from}, then in its bases, then further out. */
  private static @Nullable Definition find(
      String name, @Nullable Definition from, Map<String, String> arguments, Set<Definition> open) {
    for (Definition scope = from; scope != null; scope = scope.outer) {
      Definition found = scope.nested.get(arguments.getOrDefault(name, name));
      if (found != null) {
        return found;
      }
      if (open.add(scope)) {
        for (Reference reference : scope.component.bases()) {
          Definition base = find(reference.name(), scope.outer, arguments, new HashSet<>(open));
          found = base == null ? null : find(name, base, arguments, open);
          if (found != null) {
            return found;
          }
        }
      }
    }
    return null;
  }

  private void addReference(
      Reference reference,
      @Nullable Definition from,
      Scope scope,
      Set<String> overridden,
      int depth) {
    if (depth > MAX_DEPTH || ++steps + expanded.size() > MAX_EXPANDED) {
      throw new Mistake(
          reference.at(),
          depth > MAX_DEPTH
              ? "components are nested more than " + MAX_DEPTH + " deep"
              : "components expand to more than " + MAX_EXPANDED + " statements",
          "see whether a component instantiates itself");
    }
    Definition definition = require(reference, from, scope.arguments());
    Map<String, String> arguments = new HashMap<>(scope.arguments());
    List<String> parameters = definition.component.head().arguments();
    for (int i = 0; i < parameters.size(); i++) {
      arguments.put(parameters.get(i), scope.substitute(reference.arguments().get(i)));
    }
    addBody(definition, new Scope(scope.prefix(), scope.outer(), arguments), overridden, depth + 1);
  }

  private void addBody(Definition definition, Scope scope, Set<String> overridden, int depth) {
    Set<String> overriddenInBases = new HashSet<>(overridden);
    for (Statement statement : definition.component.body()) {
      if (statement instanceof Statement.Overriding overriding) {
        overriddenInBases.add(overriding.relation());
      }
    }
    for (Reference base : definition.component.bases()) {
      addReference(base, definition.outer, scope, overriddenInBases, depth);
    }
    for (Statement statement : definition.component.body()) {
      if (statement instanceof Statement.Instance instance) {
        Scope inner = new Scope(scope.prefix() + instance.name() + ".", scope, scope.arguments());
        addReference(instance.component(), definition, inner, Set.of(), depth);
      } else if (statement instanceof Statement.Rule rule && !overridden.isEmpty()) {
        expanded.add(new Scoped(without(rule, overridden), scope));
      } else {
        expanded.add(new Scoped(statement, scope));
      }
    }
  }

  private static Statement without(Statement.Rule rule, Set<String> overridden) {
    List<Formula.Atom> heads = new ArrayList<>();
    for (Formula.Atom head : rule.heads()) {
      if (!overridden.contains(head.relation().split("\\.", -1)[0])) {
        heads.add(head);
      }
    }
    return new Statement.Rule(heads, rule.dominant(), rule.body(), rule.plan(), rule.at());
  }
}
