package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Evaluates {@code =} and the operators that end in it. */
final class Assignments {
  private static final Set<String> COMPARISONS = Set.of("==", "!=", "<=", ">=");

  private final Resolver r;

  Assignments(Resolver r) {
    this.r = r;
  }

  static boolean isAssignment(String operator) {
    return operator.endsWith("=") && !COMPARISONS.contains(operator);
  }

  Value evaluate(Expr.Binary e, Scope scope) {
    String operator = e.operator().substring(0, e.operator().length() - 1);
    int at = e.at();
    List<Value> values = r.expressions.arguments(List.of(e.right()), scope);
    Meaning target;
    if (e.left() instanceof Expr.Index index && values.size() == 1) {
      Meaning container = r.indexing.container(index, scope);
      Value overloaded = r.indexing.assignElement(container, index, operator, values.get(0), scope);
      if (overloaded != null) {
        return overloaded;
      }
      target = r.indexing.index(container, index, scope, true);
    } else {
      target = r.expressions.evaluate(e.left(), scope);
    }
    if (target instanceof Value value && value.type.isAggregate() && values.size() != 1) {
      target = Objects.requireNonNullElse(r.members.aliasedSequence(value, at, scope), target);
    }
    if (target instanceof Meaning.Sequence places && places.elements().size() == values.size()) {
      for (int i = 0; i < values.size(); i++) {
        assign(
            r.expressions.asValue(places.elements().get(i), at, scope), values.get(i), at, scope);
      }
      return new Value(Type.VOID);
    }
    if (values.size() != 1 && target instanceof Value) {
      throw Unresolved.mismatch("a sequence is assigned to one value");
    }
    if (values.size() != 1 || target instanceof Meaning.Sequence) {
      throw Unresolved.because("a compile-time construct", "an assignment of sequences");
    }
    Value value = values.get(0);
    if (target instanceof Meaning.Overloads setter && operator.isEmpty() && hasSetter(setter)) {
      try {
        return r.calls.call(setter, List.of(value), at, scope, false);
      } catch (Unresolved failure) {
        // It may still be a getter that returns a reference.
        if (!failure.isError()) {
          throw failure;
        }
      }
    }
    Value place = r.expressions.asValue(target, at, scope).known();
    if (operator.isEmpty()
        && place.type.is(Kind.SLICE)
        && place.variable != null
        && place.variable.storage != Variable.Storage.LOCAL
        && (value.borrowed || Indexing.isInFrame(value))) {
      r.body.construct(at, "stored slice of a frame");
    }
    if (operator.isEmpty() && initializes(place, e.left(), scope)) {
      // Initializing a pointer in a union reads no other field's bits.
      r.body.events.removeIf(
          event ->
              event.at == e.left().at()
                  && event.action.equals(new Event.Construct("overlapped pointer")));
      r.transfers.initialize(value, place.type, at, scope);
      return place;
    }
    return operator.isEmpty()
        ? assign(place, value, at, scope)
        : modify(operator, place, value, at, scope);
  }

  /** Evaluates {@code place op= value}. */
  Value modify(String operator, Value place, Value value, int at, Scope scope) {
    Type type = r.declarations.base(place.type);
    if (type.isAggregate()) {
      Value result = r.overloads.attempt(place, "opOpAssign", operator, List.of(value), at, scope);
      return result != null
          ? result
          : r.step(
              () ->
                  modify(
                      operator, r.overloads.inner(place, operator, at, scope), value, at, scope));
    }
    requireMutable(place, at);
    if (operator.equals("~") && type.is(Kind.SLICE)) {
      append(type, value, at, scope);
    } else if (type.is(Kind.POINTER)) {
      r.body.construct(at, "pointer arithmetic");
    } else if (!value.type.is(Kind.UNKNOWN) && !type.isArray()) {
      r.operators.binary(operator, place, value, at, scope);
    } else if (type.isArray()) {
      r.body.judge(place.sliced ? Truth.UNKNOWN : Truth.NO);
    }
    return Value.lvalue(place.type);
  }

  private Value assign(Value place, Value value, int at, Scope scope) {
    Type type = place.type;
    if (type.is(Kind.STRUCT)
        || (type.is(Kind.CLASS) && r.conversions.of(value, type) == Match.NO)) {
      Value result = r.overloads.attempt(place, "opAssign", "", List.of(value), at, scope);
      if (result != null) {
        return result;
      }
      if (r.conversions.of(value.known(), type) == Match.NO) {
        return r.step(() -> assign(r.overloads.inner(place, "=", at, scope), value, at, scope));
      }
    }
    if (place.resizes != null && value.truth() == Truth.NO) {
      return Value.lvalue(type);
    }
    requireMutable(place, at);
    if (type.is(Kind.STRUCT) && r.lifetimes.assignsBitwise(type)) {
      r.body.judge(r.conversions.of(value, type).truth());
      r.transfers.convert(value, type, at, scope);
      assignFields(type, at, scope);
      return Value.lvalue(type);
    }
    if (place.sliced
        && type.next().is(Kind.VOID)
        && value.type.isArray()
        && value.type.next().is(Kind.VOID)) {
      r.body.construct(at, "untyped copy");
    }
    if (type.isCallable()
        && place.variable != null
        && place.variable.storage == Variable.Storage.LOCAL
        && place.variable.modifiers.has("scope")) {
      value.usedAs("scope variable");
    }
    Type stored = type;
    if (place.sliced || (type.is(Kind.STATIC_ARRAY) && r.conversions.of(value, type) == Match.NO)) {
      stored = type.next();
      if (r.conversions.of(value, stored) == Match.NO) {
        r.lifetimes.copy(stored, at);
        value.usedAs(place.sliced ? "" : "static array");
        r.body.judge(Truth.of(r.declarations.base(value.type).isArray()));
      } else {
        r.transfers.transfer(value, stored, at, scope);
      }
    } else {
      r.body.judge(r.conversions.of(value, type).truth());
      r.transfers.transfer(value, type, at, scope);
    }
    r.lifetimes
        .destroy(stored, at)
        .forEach(event -> event.use = type.isArray() ? "overwritten" : "");
    return Value.lvalue(type);
  }

  /** The assignment that the compiler writes for a struct calls those of its fields. */
  private void assignFields(Type struct, int at, Scope scope) {
    for (Variable field : r.aggregates.ownedFieldsOf(struct.aggregate())) {
      Type type = r.declarations.typeOf(field);
      if (type.has(Type.READ_ONLY)) {
        r.body.judge(Truth.NO);
      } else if (type.is(Kind.STRUCT)) {
        r.step(() -> assign(Value.lvalue(type), Value.lvalue(type), at, scope));
      }
    }
  }

  private void append(Type array, Value value, int at, Scope scope) {
    r.body.construct(at, "append");
    Type element = array.next();
    Type given = r.declarations.base(value.type);
    if (r.conversions.of(value, element) != Match.NO) {
      r.transfers.transfer(value, element, at, scope);
    } else if (given.isArray()) {
      r.lifetimes.copy(element, at);
      boolean fits =
          r.conversions.of(given.next(), element).compareTo(Match.QUALIFIED) >= 0
              || r.conversions.of(value, array) != Match.NO;
      r.body.judge(Truth.of(fits || element.is(Kind.VOID)));
    } else if (element.kind().isCharacter() && given.kind().isIntegral()) {
      r.body.judge(given.kind().isCharacter() ? Truth.YES : Truth.UNKNOWN);
    } else {
      r.body.judge(r.conversions.of(value, array).truth());
      r.transfers.convert(value, array, at, scope);
    }
  }

  private void requireMutable(Value place, int at) {
    if (place.resizes != null) {
      r.body.construct(at, "length assignment");
      r.lifetimes.copyLate(place.resizes.next(), at);
    } else {
      Type written = place.sliced ? place.type.next() : place.type;
      r.body.judge(
          Truth.of(
              (place.lvalue || place.sliced || place.type.is(Kind.STRUCT))
                  && !written.has(Type.READ_ONLY)));
    }
  }

  /** Without one, the function is a getter that returns a reference. */
  private static boolean hasSetter(Meaning.Overloads overloads) {
    int given = overloads.uniform() ? 2 : 1;
    for (Symbol candidate : overloads.candidates()) {
      List<Decl.Function> functions =
          candidate instanceof Function f
              ? List.of(f.declaration)
              : Templates.functionsOf((Template) candidate);
      if (functions.isEmpty() || functions.stream().anyMatch(f -> f.parameters().size() >= given)) {
        return true;
      }
    }
    return false;
  }

  /** A constructor's first assignment to a field initializes it. */
  private boolean initializes(Value place, Expr target, Scope scope) {
    Variable variable = place.variable;
    if (variable == null
        || !(scope.owner instanceof Function f)
        || !f.is(Decl.Function.CONSTRUCTOR)) {
      return false;
    }
    boolean ofThis =
        target instanceof Expr.Name
            || (target instanceof Expr.Member m
                && m.target() instanceof Expr.Name n
                && n.name().equals("this"));
    boolean field =
        variable.storage == Variable.Storage.FIELD
            && Objects.equals(variable.aggregate(), f.aggregate());
    return ofThis
        && (field || (f.modifiers.has("static") && variable.storage == Variable.Storage.GLOBAL));
  }
}
