package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Found.Candidate;
import dev.decorum.swift.lookup.Type.Nominal;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Operators;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Narrows what a lookup has found by labels and types. A candidate is dropped only if it cannot be
 * meant, or if the compiler would certainly prefer another.
 */
public final class Overloads {
  /** One argument of a call. */
  public record Actual(String label, Type type, boolean trailing) {}

  /** A name with more overloads than this is taken to be unknown. */
  private static final int MOST_OVERLOADS = 1024;

  /** Comparing each candidate with each other is not worth it beyond this. */
  private static final int MOST_RANKED = 32;

  private final ModuleIndex index;

  Overloads(ModuleIndex index) {
    this.index = index;
  }

  /** Resolves a call, the use of a subscript or that of an operator. */
  public Resolution call(Found found, List<Actual> arguments, Type expected, Scope scope) {
    if (found.candidates().size() > MOST_OVERLOADS) {
      return new Resolution(List.of(), true);
    }
    Conversions conversions = new Conversions(index, scope);
    List<Match> matches = new ArrayList<>();
    for (Candidate candidate : found.candidates()) {
      if (candidate.symbol().takesArguments()) {
        addIfViable(Match.of(conversions, candidate, arguments, expected), matches);
      }
    }
    matches = best(matches, expected, conversions);
    return new Resolution(
        matches, new Rivals(conversions).remain(found, matches, arguments, expected));
  }

  /** Resolves a name that is not called. {@code labels} are those of a full name. */
  public Resolution reference(
      Found found, @Nullable List<String> labels, Type expected, Scope scope) {
    Conversions conversions = new Conversions(index, scope);
    List<Match> values = new ArrayList<>();
    List<Match> functions = new ArrayList<>();
    for (Candidate candidate : found.candidates()) {
      Symbol symbol = candidate.symbol();
      if (!symbol.isType() && (labels == null || labels.equals(labelsOf(symbol)))) {
        List<Match> kind = symbol.takesArguments() ? functions : values;
        addIfViable(Match.of(conversions, candidate, null, expected), kind);
      }
    }
    if (values.isEmpty()) {
      return functionValue(found, suiting(functions, expected, conversions), expected, scope);
    }
    values = best(values, expected, conversions);
    return new Resolution(
        values, new Rivals(conversions).remain(found, values, List.of(), expected));
  }

  /** Returns the type that a literal takes where {@code expected} is wanted. */
  public Type literal(Type.Flexible literal, Type expected, Scope scope) {
    Type wanted = literal.form() == Type.Form.NIL ? expected : expected.unwrapped();
    if (!wanted.isKnown() || wanted instanceof Type.Flexible) {
      return literal;
    }
    boolean existential = wanted instanceof Nominal nominal && nominal.symbol().isProtocol();
    boolean incomplete = wanted.is(literal.form().standard) && !wanted.argument(0).isKnown();
    return existential || incomplete || !acceptsLiteral(wanted, literal, scope)
        ? index.types().defaulted(literal)
        : wanted;
  }

  /** Tells whether {@code type} may be written as such a literal. */
  public boolean acceptsLiteral(Type type, Type.Flexible literal, Scope scope) {
    return new Conversions(index, scope).fit(literal, type) != Fit.NONE;
  }

  /** Tells whether {@code T(literal)} only states the literal's type, and calls no initializer. */
  public boolean coerces(Type type, Type.Flexible literal, Scope scope) {
    return new Conversions(index, scope).fit(literal, type).isCertain();
  }

  /** Decides whether a function that is named and not called may be something of another module. */
  private Resolution functionValue(Found found, List<Match> functions, Type expected, Scope scope) {
    if (!(expected.unwrapped() instanceof Type.Function wanted)) {
      // A property of an imported type may share its name with a method that takes arguments.
      boolean property =
          Names.isForeign(found.receiver())
              && functions.stream().noneMatch(match -> labelsOf(match.symbol()).isEmpty());
      return new Resolution(functions, found.open() || property);
    }
    if (!functions.isEmpty() && Operators.isOperator(functions.get(0).symbol().name())) {
      List<Actual> operands =
          wanted.parameters().stream().map(type -> new Actual("_", type, false)).toList();
      Resolution applied = call(found, operands, wanted.result(), scope);
      if (!applied.matches().isEmpty()) {
        return applied;
      }
    }
    return new Resolution(functions, found.open());
  }

  private static List<String> labelsOf(Symbol function) {
    return function.signature.parameters().stream().map(Parameter::label).toList();
  }

  private static void addIfViable(@Nullable Match match, List<Match> matches) {
    if (match != null) {
      matches.add(match);
    }
  }

  /** Keeps the functions that may serve as a value of the {@code expected} type. */
  private static List<Match> suiting(
      List<Match> functions, Type expected, Conversions conversions) {
    if (functions.size() < 2 || !(expected.unwrapped() instanceof Type.Function wanted)) {
      return functions;
    }
    List<Match> suitable = new ArrayList<>();
    for (Match match : functions) {
      boolean possible = true;
      if (match.functionType() instanceof Type.Function offered) {
        List<Type> inputs = wanted.parameters();
        boolean spread = inputs.size() == 1 && !(inputs.get(0) instanceof Nominal);
        possible = spread || inputs.size() == offered.parameters().size();
        for (int i = 0; possible && !spread && i < inputs.size(); i++) {
          possible = conversions.fit(inputs.get(i), offered.parameters().get(i)) != Fit.NONE;
        }
      }
      addIfViable(possible ? match : null, suitable);
    }
    return suitable.isEmpty() ? functions : suitable;
  }

  private List<Match> best(List<Match> viable, Type expected, Conversions conversions) {
    if (viable.size() < 2 || viable.size() > MOST_RANKED) {
      return viable;
    }
    List<Match> suitable = new ArrayList<>();
    for (Match match : viable) {
      addIfViable(conversions.fit(match.result(), expected) == Fit.NONE ? null : match, suitable);
    }
    List<Match> rivals = suitable.isEmpty() ? viable : suitable;
    List<Match> best = new ArrayList<>();
    for (Match match : rivals) {
      if (rivals.stream().noneMatch(rival -> beats(rival, match, expected, conversions))) {
        best.add(match);
      }
    }
    return best.isEmpty() ? rivals : best;
  }

  private boolean beats(Match winner, Match loser, Type expected, Conversions conversions) {
    if (winner == loser || !winner.isAvailable()) {
      return false;
    }
    boolean better = false;
    for (int i = 0; i < winner.arguments(); i++) {
      Fit own = winner.fit(i);
      Fit other = loser.fit(i).isCertain() ? loser.fit(i) : Fit.EXACT;
      boolean same = winner.typeOf(i).isKnown() && winner.typeOf(i).equals(loser.typeOf(i));
      if (own.isCertain() ? own.compareTo(other) < 0 : !same) {
        return false;
      }
      if (own == Fit.CONVERTED && other == Fit.CONVERTED && !same) {
        return false;
      }
      better |= own.compareTo(other) > 0;
    }
    boolean resultDecides =
        !expected.isKnown() && conversions.fit(winner.result(), loser.result()) == Fit.NONE;
    return !resultDecides && (better || isNearer(winner.symbol(), loser.symbol(), conversions));
  }

  /** Breaks a tie between declarations that suit the arguments equally well. */
  private boolean isNearer(Symbol winner, Symbol loser, Conversions conversions) {
    if (Names.isInProtocol(winner) != Names.isInProtocol(loser)) {
      return Names.isInProtocol(loser);
    }
    TypeSymbol own = winner.owner();
    TypeSymbol other = loser.owner();
    if (own != null && other != null && own != other) {
      Type heir = Types.declaredType(own);
      boolean refines = index.hierarchy().inherits(heir, other, conversions.scope()).isCertain();
      return refines && (winner.isRequirement() || !loser.isRequirement() || winner.isForeign());
    }
    if (winner.isRequirement() != loser.isRequirement()) {
      return winner.isRequirement() && loser.scope().requirements.isEmpty();
    }
    if (winner.isForeign() != loser.isForeign()) {
      return loser.isForeign() && winner.parameters.size() <= loser.parameters.size();
    }
    if (winner.parameters.isEmpty() != loser.parameters.isEmpty()) {
      return winner.parameters.isEmpty();
    }
    if (winner.scope().requirements.isEmpty() != loser.scope().requirements.isEmpty()) {
      return loser.scope().requirements.isEmpty() && own != null;
    }
    List<Parameter> fewer = winner.signature.parameters();
    return winner.parameters.isEmpty()
        && fewer.size() < loser.signature.parameters().size()
        && fewer.stream().noneMatch(Labels::isVariadic);
  }
}
