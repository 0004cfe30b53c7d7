package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Value;
import java.util.List;

/** Records what happens when a value is passed, returned or stored. */
final class Transfers {
  private final Resolver r;

  Transfers(Resolver r) {
    this.r = r;
  }

  /** Converts a value, and copies or moves it to its new place. */
  void transfer(Value value, Type to, int at, Scope scope) {
    r.lifetimes.take(convert(value, to, at, scope), at);
  }

  /** Does the same, where a constructor or a single element may initialize the place. */
  void initialize(Value value, Type to, int at, Scope scope) {
    if (r.conversions.of(value, to) != Match.NO) {
      transfer(value, to, at, scope);
    } else if (to.is(Kind.STRUCT) && !value.type.bare().equals(to.bare())) {
      r.lifetimes.take(r.construction.construct(to, List.of(value), at, scope), at);
    } else if (to.is(Kind.STATIC_ARRAY)
        && r.conversions.of(value, to.next().slice().qualified(Type.CONST)) == Match.NO) {
      initialize(value, to.next(), at, scope);
    } else {
      r.body.judge(to.is(Kind.STATIC_ARRAY) || to.is(Kind.VECTOR) ? Truth.UNKNOWN : Truth.NO);
      transfer(value, to, at, scope);
    }
  }

  /** Converts a value implicitly, and returns what is left to copy. */
  Value convert(Value given, Type to, int at, Scope scope) {
    Value value = given;
    if (value.type.is(Kind.LAMBDA)) {
      value = r.lambdas.adapt(value, to);
    }
    Type from =
        value.overloads.stream()
            .filter(type -> r.conversions.of(type, to) != Match.NO)
            .findFirst()
            .orElse(value.type);
    if (from.isCallable() && to.isCallable()) {
      Carrier source = from.signature().carrier();
      if (!source.equals(to.signature().carrier())) {
        r.body.add(at, new Event.Conversion(source, to.signature().carrier()));
      }
    } else if (from.isAggregate() && !to.is(Kind.UNKNOWN) && !isSubtype(from, to)) {
      Value inner = r.members.aliasThis(value, at, scope);
      return inner == null ? value : r.step(() -> convert(inner, to, at, scope));
    } else if (from.is(Kind.STATIC_ARRAY) && to.is(Kind.SLICE)) {
      return new Value(to);
    } else if (to.is(Kind.STATIC_ARRAY) || to.is(Kind.VECTOR)) {
      value.usedAs("static array");
    }
    if (value.elements != null && to.isArray()) {
      value.elements.forEach(element -> convert(element, to.next(), at, scope));
    }
    return value;
  }

  /** Passes the arguments of a call. */
  void pass(
      List<Value> arguments,
      List<Signature.Slot> slots,
      Signature.Variadic variadic,
      int at,
      Scope scope) {
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      boolean gathered =
          variadic == Signature.Variadic.TYPESAFE
              && i >= slots.size() - 1
              && slots.get(slots.size() - 1).type().isArray()
              && (arguments.size() != slots.size()
                  || r.conversions.of(argument, slots.get(i).type()) == Match.NO);
      if (gathered) {
        transfer(argument, slots.get(slots.size() - 1).type().next(), at, scope);
      } else if (i < slots.size()) {
        pass(argument, slots.get(i), at, scope);
      }
    }
  }

  private void pass(Value argument, Signature.Slot slot, int at, Scope scope) {
    Value converted = convert(argument, slot.type(), at, scope);
    if (slot.passing() == Signature.Passing.LAZY) {
      argument.evaluation.forEach(event -> event.deferred = true);
    } else if (!slot.byReference()) {
      r.lifetimes.take(converted, at);
    }
    if (slot.isScope() && !slot.type().is(Kind.STATIC_ARRAY)) {
      converted.usedAs("scope argument");
    }
  }

  private boolean isSubtype(Type from, Type to) {
    return to.isAggregate() && r.aggregates.derives(from.aggregate(), to.aggregate());
  }
}
