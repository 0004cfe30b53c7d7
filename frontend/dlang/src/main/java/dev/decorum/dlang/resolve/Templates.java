package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instantiates templates. Each list of arguments gives one instance, whose members stay lazy. */
final class Templates {
  /** It is the compiler's limit too. */
  private static final int DEEPEST_INSTANCE = 500;

  /** Where a recursion's end is undecided, both branches are followed only this far. */
  private static final int DEEPEST_GUESS = 6;

  private static final int MOST_INSTANCES = 500_000;

  /** Beyond this many instances, a template may no longer instantiate itself. */
  private static final int MOST_OF_ONE_TEMPLATE = 20_000;

  private static final int LARGEST_TYPE = 1000;

  private record Fit(Template template, Deduction deduction, Truth truth) {}

  private final Resolver r;
  private int instances;

  Templates(Resolver r) {
    this.r = r;
  }

  Meaning evaluate(Expr.Instantiate e, Scope scope) {
    Meaning named = named(e.template(), scope);
    if (!(named instanceof Meaning.Overloads given)) {
      throw Unresolved.mismatch("something that is no template is instantiated");
    }
    Meaning.Overloads overloads =
        given.explicit() == null
            ? given
            : Meaning.Overloads.of(settled(given)).on(given.receiver(), given.uniform());
    return apply(overloads, r.expressions.symbolic(e.arguments(), scope), e.at(), scope);
  }

  /** Evaluates what stands before {@code !}. */
  Meaning named(Expr template, Scope scope) {
    return template instanceof Expr.Name name
        ? r.names.resolve(name.name(), name.at(), scope, true)
        : r.expressions.evaluate(template, scope);
  }

  /** Gives templates their arguments. Function templates wait for the arguments of the call. */
  Meaning apply(Meaning.Overloads templates, List<Meaning> arguments, int at, Scope scope) {
    if (templates.candidates().stream()
        .anyMatch(c -> c instanceof Template t && !functionsOf(t).isEmpty())) {
      return templates.with(arguments);
    }
    Meaning meaning = instantiate(templates.candidates(), arguments, scope);
    Value receiver = templates.receiver();
    if (receiver == null) {
      return r.names.use(meaning, at, scope);
    }
    if (meaning instanceof Meaning.Overloads overloads) {
      return overloads.on(receiver, templates.uniform());
    }
    Meaning used = r.names.use(meaning, at, scope);
    return templates.uniform() ? r.calls.call(used, List.of(receiver), at, scope) : used;
  }

  /** Instantiates the template that fits best, without a call. */
  Meaning instantiate(List<Symbol> candidates, List<Meaning> arguments, Scope scope) {
    Meaning builtIn =
        candidates.get(0) instanceof Template first
            ? r.sequenceTemplates.evaluate(first, arguments, scope)
            : null;
    if (builtIn != null) {
      return builtIn;
    }
    Fit best = best(candidates, arguments);
    Instance instance = instance(best.template, best.deduction.arguments(), List.of(), scope);
    Meaning meaning = meaningOf(instance);
    if (r.speculation.isActive()
        && List.copyOf(instance.assertions).stream().anyMatch(a -> a.get() == Truth.NO)) {
      throw Unresolved.mismatch("a 'static assert' of '" + instance.name + "' fails");
    }
    return meaning;
  }

  @Nullable Meaning tryInstantiate(List<Symbol> candidates, List<Meaning> arguments, Scope scope) {
    List<Symbol> others = new ArrayList<>(candidates);
    others.removeIf(candidate -> !(candidate instanceof Template t) || !functionsOf(t).isEmpty());
    return accepts(others, arguments) == Truth.YES ? instantiate(others, arguments, scope) : null;
  }

  Truth accepts(List<Symbol> candidates, List<Meaning> arguments) {
    Truth any = Truth.NO;
    for (Symbol candidate : candidates) {
      if (candidate instanceof Template template) {
        boolean deduces =
            template.declaration.parameters().size() > arguments.size()
                && !functionsOf(template).isEmpty();
        any = any.not().and((deduces ? Truth.UNKNOWN : fit(template, arguments).truth).not()).not();
      }
    }
    return any;
  }

  /** Returns the overloads, with any template arguments that they wait with applied. */
  List<Symbol> settled(Meaning.Overloads overloads) {
    List<Meaning> explicit = overloads.explicit();
    if (explicit == null) {
      return overloads.candidates();
    }
    Scope scope = overloads.candidates().get(0).scope;
    if (instantiate(overloads.candidates(), explicit, scope)
        instanceof Meaning.Overloads instantiated) {
      return r.step(() -> settled(instantiated));
    }
    throw Unresolved.because(
        "a compile-time construct", "'" + overloads.name() + "' is no function");
  }

  boolean allFunctions(List<Symbol> candidates) {
    return candidates.stream()
        .allMatch(c -> !(c instanceof Template t) || !functionsOf(t).isEmpty());
  }

  /** Makes the scope of a template mixin, which sees the names where it is mixed in. */
  Instance mixIn(Expr written, Scope scope) {
    Expr name = written instanceof Expr.Instantiate e ? e.template() : written;
    List<Meaning> arguments =
        written instanceof Expr.Instantiate e
            ? r.expressions.symbolic(e.arguments(), scope)
            : List.of();
    if (!(r.aside(() -> named(name, scope)) instanceof Meaning.Overloads templates)) {
      throw Unresolved.because("a compile-time construct", "that is mixed in, and is no template");
    }
    Fit best = best(templates.candidates(), arguments);
    Instance mixed =
        new Instance(
            best.template,
            best.deduction.arguments(),
            scope,
            true,
            depthFrom(scope, best.template));
    mixed.certain = scope.instance == null || scope.instance.certain;
    return mixed;
  }

  Instance instance(Template template, List<Meaning> arguments, List<Boolean> lvalues, Scope from) {
    List<Object> key = keyOf(arguments, lvalues);
    Instance instance = template.instances.get(key);
    if (instance == null) {
      int guesses =
          (from.instance == null || from.instance.certain ? 0 : from.instance.guesses)
              + (r.body.isUndecided() ? 1 : 0);
      if (template.instances.size() >= MOST_OF_ONE_TEMPLATE
          && from.instance != null
          && from.instance.template.equals(template)) {
        throw Unresolved.limit(
            "more than " + MOST_OF_ONE_TEMPLATE + " instances of '" + template.name + "'");
      }
      if (guesses > DEEPEST_GUESS) {
        throw Conditions.undecided();
      }
      instance =
          new Instance(template, arguments, template.scope, false, depthFrom(from, template));
      instance.lvalues = lvalues;
      instance.guesses = guesses;
      template.instances.put(key, instance);

      Modifiers modifiers =
          template.declaration.shorthand()
              ? template.modifiers
              : template.modifiers.around("block", template.at, template.scope).withoutVisibility();
      r.declarer.declare(
          template.declaration.members(), new Declarer.Target(instance.members, modifiers, false));
      for (Symbol member : instance.members.table.getOrDefault(template.name, List.of())) {
        if (member instanceof Function function) {
          function.literal = template.literal;
        }
      }
    }
    instance.certain |= !r.tentative && !r.body.isUndecided();
    return instance;
  }

  /** Notes that an instance, and those that it lies in, are surely compiled. */
  static void confirm(@Nullable Instance innermost) {
    for (Instance instance = innermost; instance != null; instance = instance.scope.instance) {
      instance.certain = true;
    }
  }

  /** Returns an instance's eponymous member, or else the instance. */
  Meaning meaningOf(Instance instance) {
    List<Symbol> eponymous = r.lookup.in(instance.members, instance.name);
    if (eponymous.isEmpty() && instance.members.incomplete != null) {
      throw instance.members.incomplete;
    }
    return eponymous.isEmpty() ? instance : r.names.meaningOf(eponymous);
  }

  /** Evaluates a constraint, in which a function's parameters are visible. */
  Truth constraint(Template template, Deduction deduction, List<Boolean> lvalues) {
    Expr constraint = template.declaration.constraint();
    if (constraint == null) {
      return Truth.YES;
    }
    List<Object> key = keyOf(deduction.arguments(), lvalues);
    Truth verdict = template.verdicts.get(key);
    if (verdict == null) {
      // A constraint that asks for its own template does not hold, as for the compiler.
      template.verdicts.put(key, Truth.NO);
      verdict = Truth.UNKNOWN;
      try {
        Scope scope = deduction.scope();
        if (template.declaration.shorthand()
            && template.declaration.members().get(0) instanceof Decl.Function f) {
          r.functions.parameters(f.parameters(), scope, lvalues);
        }
        verdict = r.tentatively(true, () -> r.conditions.truthOf(constraint, scope, Truth.NO));
      } catch (Unresolved failure) {
        verdict = failure.isError() ? Truth.NO : Truth.UNKNOWN;
      } finally {
        template.verdicts.put(key, verdict);
      }
    }
    return verdict;
  }

  /** Returns the functions of its own name that a template declares outside any condition. */
  static List<Decl.Function> functionsOf(Template template) {
    List<Decl.Function> functions = new ArrayList<>(1);
    addFunctions(template.declaration.members(), template.name, functions);
    return functions;
  }

  /** Returns something that is equal for equal template arguments. */
  static Object keyOf(Meaning meaning) {
    if (meaning instanceof Meaning.Sequence sequence) {
      return sequence.elements().stream().map(Templates::keyOf).toList();
    }
    if (meaning instanceof Value value) {
      Object constant =
          value.constant instanceof List<?> all
              ? all.stream().map(e -> keyOf((Value) e)).toList()
              : value.constant;
      // Values that only running code could tell share an instance, or recursion would never end.
      return List.of(
          value.type.unqualified(),
          constant != null ? constant : value.variable != null ? value.variable : Truth.UNKNOWN);
    }
    if (meaning instanceof Meaning.Overloads overloads) {
      return overloads.explicit() == null
          ? overloads.candidates()
          : List.of(overloads.candidates(), keyOf(new Meaning.Sequence(overloads.explicit())));
    }
    if (meaning instanceof Type type && sizeOf(type, LARGEST_TYPE) >= LARGEST_TYPE) {
      throw Unresolved.limit("a type of more than " + LARGEST_TYPE + " parts");
    }
    return meaning instanceof Namespace space ? space.name : meaning;
  }

  private static int sizeOf(Type type, int most) {
    int size = 1;
    List<Type> parts = new ArrayList<>(0);
    if (type.inner() != null) {
      parts.add(type.next());
    }
    if (type.is(Kind.MAP)) {
      parts.add(type.key());
    } else if (type.isCallable()) {
      parts.add(type.signature().result());
      type.signature().parameters().forEach(slot -> parts.add(slot.type()));
    }
    for (Type part : parts) {
      size += size < most ? sizeOf(part, most - size) : 0;
    }
    return size;
  }

  private static List<Object> keyOf(List<Meaning> arguments, List<Boolean> lvalues) {
    List<Object> key = new ArrayList<>(arguments.size() + 1);
    arguments.forEach(argument -> key.add(keyOf(argument)));
    key.add(lvalues);
    return key;
  }

  private static void addFunctions(List<Decl> members, String name, List<Decl.Function> functions) {
    for (Decl member : members) {
      if (member instanceof Decl.Function function && function.name().equals(name)) {
        functions.add(function);
      } else if (member instanceof Decl.Attributed group) {
        addFunctions(group.members(), name, functions);
      }
    }
  }

  private int depthFrom(Scope scope, Template template) {
    int depth = scope.instance == null ? 1 : scope.instance.depth + 1;
    if (depth > DEEPEST_INSTANCE) {
      throw Unresolved.limit(
          "'" + template.name + "' is instantiated more than " + DEEPEST_INSTANCE + " levels deep");
    }
    if (++instances > MOST_INSTANCES) {
      throw Unresolved.limit("more than " + MOST_INSTANCES + " template instances");
    }
    return depth;
  }

  private Fit best(List<Symbol> candidates, List<Meaning> arguments) {
    List<Fit> fits = new ArrayList<>(1);
    for (Symbol candidate : candidates) {
      Fit fit = candidate instanceof Template template ? fit(template, arguments) : null;
      if (fit != null && fit.truth != Truth.NO) {
        fits.add(fit);
      }
    }
    String name = candidates.get(0).name;
    if (fits.isEmpty()) {
      throw Unresolved.error("a template that no overload fits", "'" + name + "'");
    }
    Fit sure =
        fits.stream()
            .filter(fit -> fit.truth == Truth.YES)
            .max(Comparator.comparingInt(fit -> fit.deduction.rank()))
            .orElse(null);
    if (sure != null) {
      fits.removeIf(
          fit ->
              fit.deduction.rank() < sure.deduction.rank()
                  || (fit.deduction.rank() == sure.deduction.rank() && fit.truth != Truth.YES));
    }
    if (fits.size() > 1) {
      throw Unresolved.because("an ambiguous call", "of the template '" + name + "'");
    }
    r.body.judge(fits.get(0).truth);
    if (fits.get(0).truth != Truth.YES) {
      r.speculation.assume();
    }
    return fits.get(0);
  }

  private Fit fit(Template template, List<Meaning> arguments) {
    Deduction deduction = new Deduction(r, template.declaration.parameters(), template.scope);
    Truth truth;
    try {
      truth = deduction.explicit(arguments) ? deduction.complete() : Truth.NO;
    } catch (Unresolved failure) {
      if (!failure.isError()) {
        throw failure;
      }
      truth = Truth.NO;
    }
    return new Fit(
        template,
        deduction,
        truth == Truth.NO ? truth : truth.and(constraint(template, deduction, List.of())));
  }
}
