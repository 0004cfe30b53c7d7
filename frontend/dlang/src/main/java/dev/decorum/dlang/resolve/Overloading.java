package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads. It takes the program to compile, so a sole candidate is the one. */
final class Overloading {
  /**
   * A function that accepts the arguments, or may.
   *
   * @param rank how specialized its template is; a plain function ranks above them all
   */
  record Candidate(Function function, Match match, boolean sure, int rank) {}

  private static final int PLAIN = Integer.MAX_VALUE;

  private final Resolver r;

  Overloading(Resolver r) {
    this.r = r;
  }

  /** Returns the function that a call means, or all that it may mean. */
  List<Function> choose(
      Meaning.Overloads overloads, @Nullable Value receiver, List<Value> arguments, Scope scope) {
    List<Candidate> viable = new ArrayList<>();
    List<Unresolved> obstacles = new ArrayList<>(0);
    boolean tentative = r.tentative;
    r.tentatively(
        true,
        () -> {
          collect(
              overloads.candidates(),
              overloads.explicit(),
              new Call(receiver, arguments, scope, viable, obstacles),
              PLAIN,
              true);
          return viable;
        });
    boolean beatsAll =
        viable.stream().anyMatch(c -> c.sure && c.rank == PLAIN && c.match == Match.EXACT);
    if (!obstacles.isEmpty() && !beatsAll) {
      throw obstacles.get(0);
    }
    if (viable.isEmpty()) {
      return onlyOne(overloads, arguments);
    }
    List<Candidate> best = best(viable, receiver);
    r.body.judge(best.stream().anyMatch(Candidate::sure) ? Truth.YES : Truth.UNKNOWN);
    if (best.size() == 1 && !tentative && !r.body.isUndecided()) {
      Templates.confirm(best.get(0).function.scope.instance);
    }
    return best.stream().map(Candidate::function).distinct().toList();
  }

  Match match(List<Signature.Slot> slots, Signature.Variadic variadic, List<Value> arguments) {
    boolean gathers =
        variadic == Signature.Variadic.TYPESAFE && slots.get(slots.size() - 1).type().isArray();
    int fixed = gathers ? slots.size() - 1 : slots.size();
    if (arguments.size() > fixed && variadic == Signature.Variadic.NO) {
      return Match.NO;
    }
    Match match =
        variadic == Signature.Variadic.UNTYPED && arguments.size() > fixed
            ? Match.CONVERTED
            : Match.EXACT;
    for (int i = 0; i < fixed && match != Match.NO; i++) {
      match =
          match.and(
              i < arguments.size()
                  ? match(slots.get(i), arguments.get(i))
                  : slots.get(i).optional() ? Match.EXACT : Match.NO);
    }
    if (!gathers || match == Match.NO) {
      return match;
    }
    Type array = slots.get(fixed).type();
    Match whole =
        arguments.size() == slots.size() ? r.conversions.of(arguments.get(fixed), array) : Match.NO;
    Match spread = Match.CONVERTED;
    for (int i = fixed; i < arguments.size(); i++) {
      spread = spread.and(r.conversions.of(arguments.get(i), array.next()));
    }
    return match.and(whole.or(spread));
  }

  private record Call(
      @Nullable Value receiver,
      List<Value> arguments,
      Scope scope,
      List<Candidate> viable,
      List<Unresolved> obstacles) {}

  private void collect(
      List<Symbol> symbols, @Nullable List<Meaning> explicit, Call call, int rank, boolean sure) {
    for (Symbol symbol : symbols) {
      try {
        if (symbol instanceof Function function && explicit == null) {
          Function.Parameters parameters = r.functions.parametersOf(function);
          Match match =
              match(parameters.slots(), parameters.variadic(), call.arguments)
                  .and(matchThis(function, call.receiver));
          if (match != Match.NO) {
            call.viable.add(new Candidate(function, match, sure && match != Match.MAYBE, rank));
          }
        } else if (symbol instanceof Template template) {
          for (CallDeduction.Result deduced :
              r.callDeduction.deduce(
                  template,
                  explicit == null ? List.of() : explicit,
                  call.receiver,
                  call.arguments,
                  call.scope)) {
            r.step(
                () -> {
                  collect(deduced.members(), null, call, deduced.rank(), sure && deduced.sure());
                  return call;
                });
          }
        }
      } catch (Unresolved failure) {
        if (!failure.isError() || (rank == PLAIN && symbol instanceof Function)) {
          call.obstacles.add(failure.softened());
        }
      }
    }
  }

  private Match match(Signature.Slot slot, Value argument) {
    Type from = argument.type;
    Type to = slot.type();
    if (slot.passing() == Signature.Passing.LAZY && to.is(Kind.VOID)) {
      return from.is(Kind.VOID) ? Match.EXACT : Match.CONVERTED;
    }
    if (to.isCallable() && !slot.byReference() && (from.isCallable() || from.is(Kind.LAMBDA))) {
      return r.conversions
          .of(argument, to)
          .and(
              matchAttributes(
                  from.isCallable() ? from.signature().carrier() : null, to.signature().carrier()));
    }
    if (!slot.byReference() || from.is(Kind.UNKNOWN)) {
      return r.conversions
          .of(argument, to)
          .or(
              to.has(Type.INOUT)
                  ? r.conversions.of(argument, to.withInoutAs(0)).and(Match.QUALIFIED)
                  : Match.NO);
    }
    if (!argument.lvalue) {
      return to.is(Kind.STATIC_ARRAY)
              && argument.sliced
              && from.is(Kind.SLICE)
              && from.next().is(to.next().kind())
          ? Match.MAYBE
          : Match.NO;
    }
    if (Conversions.alike(from, to)) {
      return Match.EXACT;
    }
    if (r.conversions.aliases(from, to)) {
      return Match.QUALIFIED;
    }
    Type inner = r.conversions.aliasedType(from);
    return inner == null
        ? Match.NO
        : r.step(() -> match(slot, Value.lvalue(inner))).and(Match.CONVERTED);
  }

  /** Only the rules know what a function has, so only types that spell it out surely match. */
  private static Match matchAttributes(@Nullable Carrier given, Carrier wanted) {
    if (given != null && Carrier.areSpelledAlike(given, wanted)) {
      return Match.EXACT;
    }
    Set<String> missing = wanted.spelledGuarantees();
    missing.removeAll(given == null ? Set.of() : given.spelledGuarantees());
    return missing.isEmpty() ? Match.CONVERTED : Match.MAYBE;
  }

  private static Match matchThis(Function function, @Nullable Value receiver) {
    if (receiver == null
        || !function.hasThis()
        || function.is(Decl.Function.DESTRUCTOR)
        || function.is(Decl.Function.POSTBLIT)) {
      return Match.EXACT;
    }
    int given = receiver.type.qualifiers();
    int wanted = function.thisQualifiers();
    return Conversions.qualifiersConvert(given, wanted) || function.is(Decl.Function.CONSTRUCTOR)
        ? Match.EXACT
        : Match.NO;
  }

  /** A plain function that has no rival is meant, even if a conversion to it is not modelled. */
  private List<Function> onlyOne(Meaning.Overloads overloads, List<Value> arguments) {
    if (r.body.function != null && !overloads.uniform() && overloads.explicit() == null) {
      List<Symbol> counted = new ArrayList<>(overloads.candidates());
      counted.removeIf(
          symbol ->
              symbol instanceof Function f
                  && !takes(r.functions.parametersOf(f), arguments.size()));
      if (counted.size() == 1
          && counted.get(0) instanceof Function function
          && !function.name.startsWith("op")) {
        r.body.judge(Truth.NO);
        return List.of(function);
      }
    }
    String types = arguments.stream().map(a -> a.type.toString()).collect(Collectors.joining(", "));
    throw Unresolved.error(
        "a call that no overload fits", "'" + overloads.name() + "(" + types + ")'");
  }

  private static boolean takes(Function.Parameters parameters, int count) {
    List<Signature.Slot> slots = parameters.slots();
    return parameters.variadic() != Signature.Variadic.NO
        || count == slots.size()
        || (count < slots.size() && slots.get(count).optional());
  }

  private List<Candidate> best(List<Candidate> viable, @Nullable Value receiver) {
    List<Candidate> best = new ArrayList<>(viable);
    if (best.size() > 1) {
      best.removeIf(
          c -> viable.stream().anyMatch(other -> other.sure && beats(other, c, receiver)));
    }
    if (best.isEmpty()) {
      return viable;
    }
    // Two that fit equally well would be an error, so the doubtful one does not fit.
    Candidate first = best.stream().filter(Candidate::sure).findFirst().orElse(null);
    if (first != null) {
      best.removeIf(c -> !c.sure && c.match != Match.MAYBE && !beats(c, first, receiver));
      // A declaration and its definition are one function.
      best.removeIf(
          c ->
              !c.function.hasBody()
                  && !c.equals(first)
                  && c.sure
                  && r.overrides.sameParameters(c.function, first.function));
    }
    return best;
  }

  /** The compiler ranks an unspecialized template parameter below any conversion of an argument. */
  private static boolean isGeneral(Candidate candidate) {
    Instance instance = candidate.rank == PLAIN ? null : candidate.function.eponymousOf();
    return instance != null
        && instance.template.declaration.parameters().stream()
            .anyMatch(
                p ->
                    p.bound() == null
                        && p.fallback() == null
                        && (p.kind() == TemplateParameter.Kind.TYPE
                            || p.kind() == TemplateParameter.Kind.SEQUENCE));
  }

  private boolean beats(Candidate a, Candidate b, @Nullable Value receiver) {
    if (isGeneral(a) != isGeneral(b)) {
      return isGeneral(b);
    }
    if (b.match == Match.MAYBE || a.match != b.match) {
      // What may fit does so by a conversion at best.
      return a.match.compareTo(b.match == Match.MAYBE ? Match.CONVERTED : b.match) > 0;
    }
    int byThis = thisRank(a.function, receiver) - thisRank(b.function, receiver);
    if (byThis != 0) {
      return byThis > 0;
    }
    // An alias brings in a base's overloads, with those that are overridden.
    Aggregate own = a.function.aggregate();
    Aggregate other = b.function.aggregate();
    if (own != null
        && other != null
        && !own.equals(other)
        && r.overrides.sameParameters(a.function, b.function)) {
      return r.aggregates.derives(own, other);
    }
    if ((a.rank == PLAIN) != (b.rank == PLAIN)) {
      return a.rank == PLAIN;
    }
    boolean forth = isAsSpecialized(a.function, b.function);
    boolean back = isAsSpecialized(b.function, a.function);
    return a.rank != b.rank
        ? a.rank > b.rank
        : forth != back ? forth : fixedParameters(a.function) > fixedParameters(b.function);
  }

  /**
   * Of two variadic templates, the one with more parameters before its sequence is more special.
   */
  private static int fixedParameters(Function function) {
    Instance instance = function.eponymousOf();
    List<TemplateParameter> all =
        instance == null ? List.of() : instance.template.declaration.parameters();
    return !all.isEmpty() && all.get(all.size() - 1).kind() == TemplateParameter.Kind.SEQUENCE
        ? all.size()
        : 0;
  }

  private static int thisRank(Function function, @Nullable Value receiver) {
    int wanted = function.thisQualifiers();
    return receiver == null || !function.hasThis() || wanted == receiver.type.qualifiers()
        ? 2
        : (wanted & Type.INOUT) != 0 ? 1 : 0;
  }

  /** Whether all that one function takes could be passed on to the other. */
  private boolean isAsSpecialized(Function a, Function b) {
    Function.Parameters own = r.functions.parametersOf(a);
    Function.Parameters other = r.functions.parametersOf(b);
    if (own.variadic() != Signature.Variadic.NO && other.variadic() == Signature.Variadic.NO) {
      return false;
    }
    List<Value> passed = new ArrayList<>();
    for (Signature.Slot slot : own.slots()) {
      passed.add(slot.byReference() ? Value.lvalue(slot.type()) : new Value(slot.type()));
    }
    return match(other.slots(), other.variadic(), passed).truth() == Truth.YES;
  }
}
