package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers whether code compiles, for {@code is(...)} and {@code __traits(compiles)}. */
final class Speculation {
  private final Resolver r;
  private int depth;

  /** Whether the text being evaluated is only tried, as against a function that such text calls. */
  boolean trying;

  private Truth assumptions = Truth.YES;

  Speculation(Resolver r) {
    this.r = r;
  }

  boolean isActive() {
    return depth > 0;
  }

  /** Notes that the running evaluation relies on something that may not compile. */
  void assume() {
    assumptions = Truth.UNKNOWN;
  }

  /** Tells whether an evaluation compiles, and hands its result on unless it fails. */
  <T> Truth attempt(Supplier<T> evaluation, Consumer<T> result) {
    Body trial = new Body(null);
    Truth outer = assumptions;
    assumptions = Truth.YES;
    depth++;
    boolean wasTrying = trying;
    trying = true;
    try {
      result.accept(r.tentatively(true, () -> r.in(trial, evaluation)));
      return r.tentatively(true, () -> verdictOn(trial)).and(assumptions);
    } catch (Unresolved failure) {
      return failure.isError() ? Truth.NO : Truth.UNKNOWN;
    } finally {
      depth--;
      trying = wasTrying;
      assumptions = outer;
    }
  }

  /** Tells whether an initializer compiles, and can be evaluated when compiling. */
  Truth isConstant(Expr initializer, Scope scope) {
    if (initializer instanceof Expr.StructInitializer || initializer instanceof Expr.Keyword) {
      return Truth.YES;
    }
    return attempt(
        () -> {
          Meaning meaning = r.expressions.evaluate(initializer, scope);
          if (!(meaning instanceof Meaning.Sequence)) {
            Value value = r.expressions.asValue(meaning, initializer.at(), scope);
            r.body.judge(Truth.of(value.isFolded() || !r.body.needsRunningCode()));
          }
          return meaning;
        },
        unused -> {});
  }

  /** Tells whether a body compiles, with the lambdas and templates that it uses. */
  Truth verdictOn(Body body) {
    return verdictOn(body, new HashSet<>());
  }

  Truth is(Expr.Is e, Scope scope) {
    List<Meaning> subject = new ArrayList<>(1);
    Truth valid = attempt(() -> r.expressions.evaluate(e.type(), scope), subject::add);
    if (valid == Truth.NO || subject.isEmpty()) {
      return valid;
    }
    try {
      return valid.and(r.tentatively(true, () -> test(e, subject.get(0), scope)));
    } catch (Unresolved failure) {
      return failure.isError() ? Truth.NO : Truth.UNKNOWN;
    }
  }

  private Truth verdictOn(Body body, Set<Function> seen) {
    Truth verdict = body.compiles;
    for (Event event : List.copyOf(body.events)) {
      Carrier used =
          event.action instanceof Event.Call c
              ? c.callee()
              : event.action instanceof Event.Delegate d ? d.target() : null;
      if (verdict != Truth.NO
          && used instanceof Function f
          && (f.literal != null || f.isTemplate())
          && !f.walking
          && seen.add(f)) {
        Truth inner = verdictOn(f, seen);
        verdict = verdict.and(inner == Truth.NO && event.isUndecided() ? Truth.UNKNOWN : inner);
      }
    }
    return verdict;
  }

  /** A library's template is taken to keep its constraint, unless its own body says otherwise. */
  private Truth verdictOn(Function function, Set<Function> seen) {
    Instance instance = function.eponymousOf();
    if (!r.isOwn(function.at)
        && function.body == null
        && instance != null
        && instance.template.declaration.constraint() != null) {
      return Truth.YES;
    }
    Body body = r.functions.bodyOf(function);
    if (function.literal == null && !r.isOwn(function.at)) {
      return body.compiles == Truth.NO ? Truth.NO : body.mayBeRefused ? Truth.UNKNOWN : Truth.YES;
    }
    // Whether a body keeps its attributes is for the rules to say.
    boolean promises =
        function.declaration.attributes().stream()
            .anyMatch(
                a ->
                    CoreAttributes.isBuiltIn(a)
                        && !a.word().equals("trusted")
                        && !a.word().equals("system"));
    return verdictOn(body, seen)
        .and(promises && function.literal != null ? Truth.UNKNOWN : Truth.YES);
  }

  private Truth test(Expr.Is e, Meaning subject, Scope scope) {
    Expr pattern = e.pattern();
    if (subject instanceof Meaning.Sequence sequence) {
      return pattern == null
          ? Truth.of(sequence.elements().stream().allMatch(Type.class::isInstance))
          : e.name().isEmpty() && e.parameters().isEmpty() && !(pattern instanceof Expr.Keyword)
              ? Truth.of(
                  Templates.keyOf(subject)
                      .equals(Templates.keyOf(r.expressions.symbolic(pattern, scope))))
              : Truth.UNKNOWN;
    }
    if (subject instanceof Namespace) {
      return Truth.UNKNOWN;
    }
    Type type = r.types.asType(subject);
    Meaning named = type;
    Truth holds = Truth.YES;
    if (pattern instanceof Expr.Keyword keyword && !isBasic(keyword.word())) {
      named = classified(type, keyword.word());
      holds = Truth.of(named != null);
    } else if (pattern != null) {
      return matches(e, pattern, type, scope);
    }
    if (named != null && !e.name().isEmpty()) {
      scope.bind(e.name(), named);
    }
    return holds;
  }

  private Truth matches(Expr.Is e, Expr pattern, Type type, Scope scope) {
    List<TemplateParameter> parameters = new ArrayList<>(e.parameters());
    parameters.add(
        0, new TemplateParameter(TemplateParameter.Kind.TYPE, e.name(), null, null, null));
    Deduction deduction = new Deduction(r, parameters, scope);
    deduction.match(pattern, type, 0);
    boolean deduced = deduction.get(0) != null;
    if (!deduced) {
      deduction.set(0, type);
    }
    Truth holds = deduction.complete();
    if (holds == Truth.NO) {
      return holds;
    }
    Type wanted = r.types.type(pattern, deduction.scope());
    Match match = r.conversions.of(type, wanted);
    if (e.exact()) {
      // A pattern that binds names and has no qualifier of its own overlooks those of the type.
      boolean loose =
          (deduced || !e.parameters().isEmpty())
              && (pattern instanceof Expr.Index
                  || pattern instanceof Expr.PointerType
                  || pattern instanceof Expr.Instantiate);
      holds =
          holds.and(
              Truth.of(
                  Conversions.alike(loose ? wanted.qualified(type.qualifiers()) : wanted, type)));
    } else if (match != Match.NO && wanted.has(Type.INOUT) && !type.has(Type.INOUT)) {
      holds =
          holds.and(
              Truth.of(!r.aggregates.hasPointers(type) || deduced || !e.parameters().isEmpty()));
    } else {
      holds = holds.and(match.truth());
    }
    if (holds == Truth.YES
        && type.isCallable()
        && !type.equals(wanted)
        && wanted.isCallable()
        && !(wanted.signature().carrier() instanceof Carrier.Written w
            && w.words().isEmpty()
            && !e.exact())
        && !type.signature().carrier().equals(wanted.signature().carrier())) {
      holds = Truth.UNKNOWN;
    }
    if (holds != Truth.NO) {
      if (!deduced && !e.exact() && e.parameters().isEmpty()) {
        deduction.set(0, wanted);
      }
      deduction.bindIn(scope);
    }
    return holds;
  }

  /** Returns what {@code is(T name == keyword)} names, or null if it does not hold. */
  private @Nullable Meaning classified(Type type, String keyword) {
    return switch (keyword) {
      case "struct", "union", "class", "interface" ->
          type.isAggregate() && type.aggregate().is(keyword) ? type : null;
      case "enum" ->
          type.is(Kind.ENUM) ? r.declarations.declaredBase((Enumeration) type.symbol()) : null;
      case "function", "__parameters" ->
          type.is(Kind.FUNCTION)
              ? Meaning.Sequence.of(
                  type.signature().parameters().stream().map(Signature.Slot::type).toList())
              : null;
      case "delegate" -> type.is(Kind.DELEGATE) ? type.withKind(Kind.FUNCTION).unqualified() : null;
      case "return" -> type.isCallable() ? type.signature().result() : null;
      case "super" ->
          type.is(Kind.CLASS)
              ? Meaning.Sequence.of(
                  r.aggregates.basesOf(type.aggregate()).stream().map(Aggregate::type).toList())
              : null;
      case "__vector" -> type.is(Kind.VECTOR) ? type.next() : null;
      default -> type.has(Type.qualifierOf(keyword)) ? type : null;
    };
  }

  private static boolean isBasic(String word) {
    return Arrays.stream(Kind.values())
        .anyMatch(kind -> kind.isBasic() && kind.name().equalsIgnoreCase(word));
  }
}
