package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Unresolved;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the methods that override others. */
public final class Overrides {
  /** {@code method} takes the place of {@code base}. */
  public record Pair(Function method, Function base) {}

  private final Resolver r;

  Overrides(Resolver r) {
    this.r = r;
  }

  /** Returns what a class overrides, and the interface methods that its inherited ones fulfil. */
  public List<Pair> in(Aggregate aggregate) {
    List<Pair> pairs = new ArrayList<>();
    for (Symbol member : r.declarer.all(r.declarer.membersOf(aggregate))) {
      if (member instanceof Function method) {
        overriddenBy(method).forEach(base -> pairs.add(new Pair(method, base)));
      }
    }
    Aggregate superclass = r.aggregates.superclassOf(aggregate);
    for (Aggregate promised : r.aggregates.ancestorsOf(aggregate)) {
      if (superclass != null && !r.aggregates.derives(superclass, promised)) {
        for (Symbol member : r.declarer.all(r.declarer.membersOf(promised))) {
          if (member instanceof Function wanted && canOverride(wanted)) {
            nearest(wanted, aggregate, new HashSet<>()).stream()
                .filter(
                    found ->
                        !aggregate.equals(found.aggregate())
                            && found.hasBody()
                            && !found.equals(wanted))
                .forEach(found -> pairs.add(new Pair(found, wanted)));
          }
        }
      }
    }
    return pairs;
  }

  /** Returns the nearest methods that a method of a class overrides or implements. */
  public List<Function> overriddenBy(Function method) {
    List<Function> found = new ArrayList<>();
    if (canOverride(method)) {
      for (Aggregate base : r.aggregates.basesOf(requireNonNull(method.aggregate()))) {
        found.addAll(nearest(method, base, new HashSet<>()));
      }
    }
    return found;
  }

  boolean sameParameters(Function one, Function other) {
    List<Signature.Slot> left = r.functions.parametersOf(one).slots();
    List<Signature.Slot> right = r.functions.parametersOf(other).slots();
    return Conversions.sameParameters(left, right);
  }

  private List<Function> nearest(Function method, Aggregate in, Set<Aggregate> seen) {
    if (!seen.add(in)) {
      return List.of();
    }
    List<Function> found = new ArrayList<>();
    for (Symbol symbol : r.lookup.in(r.declarer.membersOf(in), method.name)) {
      if (symbol instanceof Function other && canOverride(other) && matches(method, other)) {
        found.add(other);
      }
    }
    if (found.size() > 1) {
      found.removeIf(other -> other.modifiers.qualifiers() != method.modifiers.qualifiers());
    }
    if (found.isEmpty()) {
      for (Aggregate base : r.aggregates.basesOf(in)) {
        found.addAll(nearest(method, base, seen));
      }
    }
    return found;
  }

  /** Where the types are unknown, {@code override} and the number of parameters must do. */
  private boolean matches(Function method, Function base) {
    try {
      return sameParameters(method, base)
          && Conversions.qualifiersConvert(
              base.modifiers.qualifiers(), method.modifiers.qualifiers());
    } catch (Unresolved unknown) {
      return method.declaration.parameters().size() == base.declaration.parameters().size();
    }
  }

  private static boolean canOverride(Function function) {
    return function.hasThis()
        && !function.modifiers.has("private")
        && !function.modifiers.has("package")
        && (function.declaration.result() != null || function.infersResult());
  }
}
