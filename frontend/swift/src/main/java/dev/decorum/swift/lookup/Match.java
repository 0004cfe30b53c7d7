package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Overloads.Actual;
import dev.decorum.swift.lookup.Scope.Constraint;
import dev.decorum.swift.syntax.Declaration.Modifier;
import dev.decorum.swift.syntax.Declaration.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One declaration, held against one use of its name. */
public final class Match {
  private final Conversions conversions;
  private final Symbol symbol;
  private final int[] parameterOf;
  private final Fit[] fits;
  private final Map<Symbol, Type> bindings;

  /** The generic parameters that this use decides. */
  private final List<Symbol> free = new ArrayList<>();

  /** The declaration's generic requirements certainly hold, and it does not ask to be avoided. */
  private boolean available = true;

  private Match(Conversions conversions, Found.Candidate candidate, int[] parameterOf) {
    this.conversions = conversions;
    this.parameterOf = parameterOf;
    symbol = candidate.symbol();
    fits = new Fit[parameterOf.length];
    bindings = new HashMap<>(candidate.bindings());
    free.addAll(symbol.parameters);
    for (TypeSymbol owner = symbol.owner(); owner != null; owner = owner.owner()) {
      for (Symbol parameter : owner.isProtocol() ? List.of(owner.self) : owner.parameters) {
        if (!bindings.containsKey(parameter)) {
          free.add(parameter);
        }
      }
    }
    for (Symbol parameter : free) {
      bindings.put(parameter, Types.UNKNOWN);
    }
  }

  /** Returns null if the use cannot mean this candidate. {@code arguments} is null for no call. */
  static @Nullable Match of(
      Conversions conversions,
      Found.Candidate candidate,
      @Nullable List<Actual> arguments,
      Type expected) {
    Symbol symbol = candidate.symbol();
    int[] parameterOf =
        arguments == null
            ? new int[0]
            : Labels.pair(
                arguments,
                symbol.signature.parameters(),
                conversions.index().signatures().parameterTypes(symbol));
    if (parameterOf == null) {
      return null;
    }
    Match match = new Match(conversions, candidate, parameterOf);
    return match.accepts(arguments == null ? List.of() : arguments, expected) ? match : null;
  }

  public Symbol symbol() {
    return symbol;
  }

  /** Returns the position of the parameter that takes the argument at {@code index}. */
  public int positionOf(int index) {
    return parameterOf[index];
  }

  public Parameter parameterOf(int index) {
    return symbol.signature.parameters().get(parameterOf[index]);
  }

  public Type typeOf(int index) {
    return substitute(declaredTypeOf(index));
  }

  /** Tells whether the use has an argument for the parameter at {@code position}. */
  public boolean supplies(int position) {
    return Arrays.binarySearch(parameterOf, position) >= 0;
  }

  /** Returns the type of a variable, or of the result of a call. */
  public Type result() {
    return substitute(conversions.index().signatures().typeOf(symbol));
  }

  /** Takes account of the type of an argument, such as the result of a closure. */
  public void learn(int index, Type given) {
    conversions.infer(declaredTypeOf(index), given, free, bindings);
  }

  /** Returns the type of the function as a value. */
  Type functionType() {
    List<Type> parameters = conversions.index().signatures().parameterTypes(symbol);
    return substitute(
        new Type.Function(parameters, conversions.index().signatures().typeOf(symbol)));
  }

  Fit fit(int index) {
    return fits[index];
  }

  int arguments() {
    return fits.length;
  }

  boolean isAvailable() {
    return available;
  }

  private boolean accepts(List<Actual> arguments, Type expected) {
    for (int i = 0; i < fits.length; i++) {
      learn(i, arguments.get(i).type());
    }
    if (!free.isEmpty() && !expected.is("Any")) {
      Type result = conversions.index().signatures().typeOf(symbol);
      Type wanted = result.is("Optional") ? expected : expected.unwrapped();
      if (!(wanted instanceof Type.Nominal nominal && nominal.symbol().isProtocol())) {
        conversions.infer(result, wanted, free, bindings);
      }
    }
    for (int i = 0; i < fits.length; i++) {
      fits[i] = fitOf(i, arguments.get(i));
      if (fits[i] == Fit.NONE) {
        return false;
      }
    }
    for (Modifier modifier : symbol.head().modifiers()) {
      available &= !modifier.name().is("@_disfavoredOverload");
      available &= !modifier.detail().contains("unavailable");
    }
    return symbol.kind() == Symbol.Kind.LOCAL || meetsRequirements();
  }

  private Fit fitOf(int index, Actual argument) {
    Type wanted = typeOf(index);
    if (parameterOf(index).isMarked("@autoclosure") && wanted instanceof Type.Function function) {
      wanted = function.result();
    }
    Fit fit = conversions.fit(argument.type(), wanted);
    if (declaredTypeOf(index) instanceof Type.Variable variable
        && free.contains(variable.parameter())) {
      // Arguments of different classes or protocols may still have a common type.
      boolean joinable =
          fit == Fit.NONE && !conversions.index().hierarchy().hasValueSemantics(wanted, scope());
      return joinable ? Fit.POSSIBLE : fit.atMost(Fit.GENERIC);
    }
    return fit;
  }

  private boolean meetsRequirements() {
    Hierarchy hierarchy = conversions.index().hierarchy();
    TypeSymbol owner = symbol.owner();
    List<Constraint> given = hierarchy.constraints(owner == null ? symbol.scope() : owner.inner());
    Fit all = Fit.EXACT;
    for (Constraint constraint : hierarchy.constraints(symbol.inner())) {
      if (!given.contains(constraint)) {
        Type subject = substitute(constraint.subject());
        Type bound = substitute(constraint.bound());
        all =
            all.atMost(
                constraint.sameType()
                    ? conversions.fit(subject, bound)
                    : conversions.conforms(subject, bound));
      }
    }
    if (owner != null && free.contains(owner.self)) {
      Type self = substitute(new Type.Variable(owner.self));
      all = all.atMost(conversions.conforms(self, new Type.Nominal(owner, Map.of())));
    }
    available &= all.isCertain();
    return all != Fit.NONE;
  }

  private Type declaredTypeOf(int index) {
    return conversions.index().signatures().parameterTypes(symbol).get(parameterOf[index]);
  }

  private Type substitute(Type declared) {
    return conversions.index().types().substitute(declared, bindings, scope());
  }

  private Scope scope() {
    return conversions.scope();
  }
}
