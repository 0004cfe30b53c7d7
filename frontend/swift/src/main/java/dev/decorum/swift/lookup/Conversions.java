package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Type.Flexible;
import dev.decorum.swift.lookup.Type.Form;
import dev.decorum.swift.lookup.Type.Nominal;
import java.util.List;
import java.util.Map;

/**
 * Tells how a value of one type suits another. It answers {@link Fit#NONE} only when it is sure.
 */
record Conversions(ModuleIndex index, Scope scope) {
  Fit fit(Type given, Type wanted) {
    Type from = index.hierarchy().reduce(given, scope);
    Type to = index.hierarchy().reduce(wanted, scope);
    if (!from.isKnown() || !to.isKnown()) {
      return Fit.POSSIBLE;
    }
    if (from instanceof Flexible flexible) {
      return fitFlexible(flexible, to);
    }
    if (from instanceof Nominal source
        && to instanceof Nominal target
        && source.symbol() == target.symbol()) {
      return fitArguments(source, target)
          .atMost(source.symbol().isStandIn() ? Fit.POSSIBLE : Fit.EXACT);
    }
    if (from.equals(to)) {
      return Fit.EXACT;
    }
    if (to.is("_SomeSequence")) {
      return conforms(from, index.standard("Sequence"));
    }
    if (to.is("Optional")) {
      return fit(from, to.unwrapped()).atMost(Fit.CONVERTED);
    }
    if (to instanceof Nominal target
        && (target.symbol().isProtocol() || target.symbol().isClass())) {
      return index.hierarchy().inherits(from, target.symbol(), scope);
    }
    if (from instanceof Type.Tuple source && to instanceof Type.Tuple target) {
      return fitAll(source.elements(), target.elements());
    }
    boolean alike =
        from.getClass() == to.getClass() && !(to instanceof Nominal) && !to.isAbstract();
    boolean pointer = to instanceof Nominal target && target.symbol().takesAddresses();
    return alike || pointer || isVague(from) || isVague(to) ? Fit.POSSIBLE : Fit.NONE;
  }

  /** Tells how well {@code type} meets the requirement {@code type: bound}. */
  Fit conforms(Type type, Type bound) {
    if (bound instanceof Type.Composition composition) {
      Fit all = Fit.CONVERTED;
      for (Type part : composition.parts()) {
        all = all.atMost(conforms(type, part));
      }
      return all;
    }
    if (!(bound instanceof Nominal target)) {
      return Fit.POSSIBLE;
    }
    Type subject = index.hierarchy().reduce(index.types().defaulted(type), scope);
    Fit fit = index.hierarchy().inherits(subject, target.symbol(), scope);
    // A literal may take another type that conforms, though a number stays one.
    boolean otherwise =
        type instanceof Flexible literal
            && !(literal.form() != Form.INTEGER && target.symbol().name().endsWith("Integer"));
    return fit == Fit.NONE && otherwise ? Fit.POSSIBLE : fit;
  }

  /** Learns generic arguments from a value that is passed for {@code declared}. */
  void infer(Type declared, Type given, List<Symbol> free, Map<Symbol, Type> bindings) {
    if (declared instanceof Type.Variable variable && free.contains(variable.parameter())) {
      Type before = bindings.getOrDefault(variable.parameter(), Types.UNKNOWN);
      if (given.isKnown() && (!before.isKnown() || before instanceof Flexible)) {
        bindings.put(variable.parameter(), given);
      } else if (given.is("Optional") && given.unwrapped().equals(before)) {
        bindings.put(variable.parameter(), given);
      }
    } else if (declared instanceof Nominal target) {
      if (given instanceof Nominal source && source.symbol() == target.symbol()) {
        for (Map.Entry<Symbol, Type> argument : target.arguments().entrySet()) {
          Type actual = source.arguments().getOrDefault(argument.getKey(), Types.UNKNOWN);
          infer(argument.getValue(), actual, free, bindings);
        }
      } else if (given instanceof Flexible literal && declared.is(literal.form().standard)) {
        for (int i = 0; i < literal.parts().size(); i++) {
          infer(declared.argument(i), literal.parts().get(i), free, bindings);
        }
      } else if (declared.is("_SomeSequence")) {
        infer(
            declared.argument(0),
            index.types().memberType(given, "Element", scope),
            free,
            bindings);
      } else if (declared.is("Optional")) {
        infer(declared.unwrapped(), given, free, bindings);
      }
    } else if (declared instanceof Type.Meta target && given instanceof Type.Meta source) {
      infer(target.instance(), source.instance(), free, bindings);
    } else if (declared instanceof Type.Function target && given instanceof Type.Function source) {
      infer(target.result(), source.result(), free, bindings);
    } else if (declared instanceof Type.Tuple target
        && given instanceof Type.Tuple source
        && source.elements().size() == target.elements().size()) {
      for (int i = 0; i < target.elements().size(); i++) {
        infer(target.elements().get(i), source.elements().get(i), free, bindings);
      }
    }
  }

  private Fit fitFlexible(Flexible from, Type to) {
    if (to instanceof Flexible other) {
      return other.form() == from.form() ? Fit.EXACT : Fit.POSSIBLE;
    }
    if (to.is("_SomeSequence")) {
      return from.form() == Form.INTEGER || from.form() == Form.FLOAT ? Fit.NONE : Fit.POSSIBLE;
    }
    if (to.is(from.form().standard)) {
      Fit all = Fit.EXACT;
      for (int i = 0; i < from.parts().size(); i++) {
        all = all.atMost(fit(from.parts().get(i), to.argument(i)));
      }
      return all;
    }
    if (to.is("Optional")) {
      Fit wrapped = fit(from, to.unwrapped()).atMost(Fit.CONVERTED);
      return wrapped == Fit.NONE && from.form() == Form.MEMBER ? fitMember(from, to) : wrapped;
    }
    if (from.form() == Form.MEMBER) {
      return fitMember(from, to);
    }
    if (from.form() == Form.CLOSURE) {
      boolean possible = isVague(to) || to.is("Any");
      if (to instanceof Type.Function function) {
        return fitArity(from.parts().size(), function.parameters());
      }
      return possible ? Fit.POSSIBLE : Fit.NONE;
    }
    if (to instanceof Nominal target
        && (target.symbol().isProtocol() || target.symbol().takesAddresses())) {
      return fit(index.types().defaulted(from), to);
    }
    Fit accepted = conforms(to, index.standard(from.form().protocol));
    return from.parts().isEmpty() ? accepted : accepted.atMost(Fit.POSSIBLE);
  }

  /** A closure may take one tuple apart, and one of its parameters may stand for several. */
  private Fit fitArity(int arity, List<Type> wanted) {
    if (arity == wanted.size()) {
      return Fit.EXACT;
    }
    // A pack has an unknown type, and any length.
    boolean pack = wanted.stream().anyMatch(type -> !type.isKnown());
    boolean tuple =
        wanted.size() == 1 && (!(wanted.get(0) instanceof Nominal) || isVague(wanted.get(0)));
    return pack || tuple || (arity == 1 && wanted.size() > 1) ? Fit.POSSIBLE : Fit.NONE;
  }

  private Fit fitMember(Flexible from, Type to) {
    if (from.member().isEmpty()
        || !(to instanceof Nominal target)
        || target.symbol().isProtocol()) {
      return Fit.POSSIBLE;
    }
    Found found = index.names().member(new Type.Meta(to), from.member(), scope);
    if (!found.candidates().isEmpty()) {
      return Fit.EXACT;
    }
    for (Nominal ancestor : index.hierarchy().ancestry(to, scope)) {
      if (ancestor.symbol().isOpaque() && !ancestor.symbol().isMarker()) {
        return Fit.POSSIBLE;
      }
    }
    return found.open() || from.member().equals("init") ? Fit.POSSIBLE : Fit.NONE;
  }

  private Fit fitArguments(Nominal source, Nominal target) {
    Fit all = Fit.EXACT;
    for (Symbol parameter : target.symbol().parameters) {
      Type given = source.arguments().getOrDefault(parameter, Types.UNKNOWN);
      all = all.atMost(fit(given, target.arguments().getOrDefault(parameter, Types.UNKNOWN)));
    }
    return all;
  }

  private Fit fitAll(List<Type> given, List<Type> wanted) {
    Fit all = given.size() == wanted.size() ? Fit.EXACT : Fit.NONE;
    for (int i = 0; i < given.size() && all != Fit.NONE; i++) {
      all = all.atMost(fit(given.get(i), wanted.get(i)));
    }
    return all;
  }

  /** Tells whether {@code type} may turn out to be some other type. */
  private boolean isVague(Type type) {
    return type instanceof Type.Dependent
        || type instanceof Type.Composition
        || type instanceof Flexible
        || (type instanceof Type.Variable && index.hierarchy().hasEqualities(scope))
        || (type instanceof Nominal nominal && nominal.symbol().isVague());
  }
}
