package dev.decorum.dlang.export;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.resolve.Overrides;
import dev.decorum.dlang.resolve.Resolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the functions that facts are needed for: the user's own, and all that those depend on. */
final class Reach {
  /** A round asks about what the bodies that the last one left unanswered call. */
  private static final int MOST_ROUNDS = 3;

  final Set<Function> functions = new LinkedHashSet<>();
  final Set<Function> walked = new HashSet<>();
  final Set<Overrides.Pair> overrides = new LinkedHashSet<>();

  /** The conversions in the initializers of variables outside functions. */
  final Map<Variable, Body> initializers = new LinkedHashMap<>();

  /** The methods of a library's aggregates that have a nested function as a template argument. */
  final Set<Function> held = new HashSet<>();

  /** The attributes that the compiler found for instantiations in its own library. */
  final Map<Function, Set<String>> compiled = new HashMap<>();

  /** The classes whose bases are unknown, so that their methods may override anything. */
  final Map<Aggregate, Unresolved> orphans = new HashMap<>();

  private final Resolver resolver;
  private final LibraryOracle oracle;
  private final Set<Symbol> visited = new HashSet<>();
  private final List<Template> templates = new ArrayList<>();
  private final Deque<Function> unwalked = new ArrayDeque<>();
  private final List<Function> questions = new ArrayList<>();
  private int rounds;

  Reach(Resolver resolver, LibraryOracle oracle) {
    this.resolver = resolver;
    this.oracle = oracle;
  }

  void addModule(SourceModule module) {
    addMembers(resolver.declarer.membersOf(module));
  }

  void complete() throws InterruptedException {
    do {
      walkAll();
      if (!questions.isEmpty()) {
        rounds++;
        compiled.putAll(oracle.attributesOf(questions));
        questions.stream()
            .filter(function -> !compiled.containsKey(function))
            .forEach(unwalked::add);
        questions.clear();
      }
    } while (!unwalked.isEmpty());
  }

  void add(Function function) {
    if (!functions.add(function)) {
      return;
    }
    boolean own = resolver.isOwn(function.at);
    if (function.hasBody() && (own || isInferredToday(function))) {
      boolean ask = !own && rounds < MOST_ROUNDS && oracle.canAsk(function);
      (ask ? questions : unwalked).add(function);
    }
    Aggregate owner = function.aggregate();
    if (owner != null && own) {
      visit(owner);
    } else if (owner != null) {
      addHolder(owner);
      addBases(function, owner);
    }
  }

  /** Whether the body of a library's function can matter. Whether it does is for the rules. */
  private static boolean isInferredToday(Function function) {
    return function.isInstantiated()
        || function.infersResult()
        || function.scope.function() != null;
  }

  private void walkAll() {
    boolean grew;
    do {
      while (!unwalked.isEmpty()) {
        walk(unwalked.remove());
      }
      int before = visited.size();
      for (int i = 0; i < templates.size(); i++) {
        Template template = templates.get(i);
        for (Instance instance : List.copyOf(template.instances.values())) {
          if (instance.certain && visited.add(instance)) {
            addMembers(instance.members);
          }
        }
      }
      grew = visited.size() > before;
    } while (grew || !unwalked.isEmpty());
  }

  private void walk(Function function) {
    walked.add(function);
    follow(resolver.functions.bodyOf(function));
    if (resolver.isOwn(function.at)) {
      List.copyOf(function.locals).forEach(this::visit);
    } else if (hasNestedArgument(function.scope.instance)) {
      List.copyOf(function.locals).forEach(this::addHolder);
      if (function.body != null
          && function.body.returned != null
          && function.body.returned.isAggregate()) {
        addHolder(function.body.returned.symbol());
      }
    }
  }

  /** Whether or not they are called, methods that use a nested function keep its frame alive. */
  private void addHolder(Symbol symbol) {
    if (symbol instanceof Aggregate holder
        && !resolver.isOwn(holder.at)
        && hasNestedArgument(holder.scope.instance)
        && visited.add(holder)) {
      for (Symbol member : resolver.declarer.all(resolver.declarer.membersOf(holder))) {
        if (member instanceof Function method) {
          held.add(method);
          add(method);
        }
      }
    }
  }

  private static boolean hasNestedArgument(@Nullable Instance instance) {
    return instance != null
        && (hasNestedArgument(instance.scope.instance)
            || Meaning.Sequence.of(instance.arguments).elements().stream()
                .anyMatch(
                    argument ->
                        argument instanceof Meaning.Overloads given
                            && given.candidates().get(0).scope.owner instanceof Function));
  }

  private void follow(Body body) {
    for (Event event : List.copyOf(body.events)) {
      if (event.action instanceof Event.Call call) {
        addCarrier(call.callee());
      } else if (event.action instanceof Event.Delegate delegate) {
        add(delegate.target());
      } else if (event.action instanceof Event.Conversion conversion) {
        addCarrier(conversion.from());
        addCarrier(conversion.to());
      }
    }
  }

  private void addCarrier(Carrier carrier) {
    if (carrier instanceof Function function) {
      add(function);
    } else if (carrier instanceof Carrier.Either either) {
      either.options().forEach(this::addCarrier);
    }
  }

  private void addMembers(Scope scope) {
    resolver.declarer.all(scope).forEach(this::visit);
  }

  private void visit(Symbol symbol) {
    if (symbol instanceof Function function) {
      add(function);
    } else if (symbol instanceof Template template && visited.add(template)) {
      templates.add(template);
    } else if (symbol instanceof Variable variable && visited.add(variable)) {
      Body initialization = resolver.declarations.initializationOf(variable);
      initialization.events.removeIf(event -> !(event.action instanceof Event.Conversion));
      follow(initialization);
      if (!initialization.events.isEmpty()) {
        initializers.put(variable, initialization);
      }
    } else if (symbol instanceof Alias alias && !alias.imported) {
      resolver.declarations.complete(alias);
    } else if (symbol instanceof Aggregate aggregate && visited.add(aggregate)) {
      addMembers(resolver.declarer.membersOf(aggregate));
      try {
        for (Overrides.Pair pair :
            aggregate.isReference()
                ? resolver.overrides.in(aggregate)
                : List.<Overrides.Pair>of()) {
          overrides.add(pair);
          add(pair.method());
          add(pair.base());
        }
      } catch (Unresolved failure) {
        orphans.put(aggregate, failure);
      }
    }
  }

  /** A library's method has the attributes of those that it overrides. */
  private void addBases(Function method, Aggregate owner) {
    try {
      for (Function base : resolver.overrides.overriddenBy(method)) {
        overrides.add(new Overrides.Pair(method, base));
        add(base);
      }
    } catch (Unresolved failure) {
      orphans.put(owner, failure);
    }
  }
}
