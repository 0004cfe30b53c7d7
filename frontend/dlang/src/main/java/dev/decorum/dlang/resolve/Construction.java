package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayList;
import java.util.List;

/** Evaluates {@code T(...)} and {@code new}. */
final class Construction {
  private final Resolver r;

  Construction(Resolver r) {
    this.r = r;
  }

  Value construct(Type type, List<Value> arguments, int at, Scope scope) {
    if (!type.isAggregate()) {
      if (arguments.size() > 1) {
        throw Unresolved.mismatch("'" + type + "' cannot be called");
      }
      if (arguments.isEmpty()) {
        return new Value(type);
      }
      r.body.judge(r.conversions.of(arguments.get(0), type).truth());
      return Value.constant(type, type.kind().isIntegral() ? arguments.get(0).constant : null);
    }
    boolean constructible =
        type.is(Kind.STRUCT) && !arguments.isEmpty() && hasConstructor(type.aggregate());
    Meaning operator = constructible ? null : r.members.ownMember(type, "opCall", at, scope);
    if (operator != null) {
      return r.calls.call(operator, arguments, at, scope);
    }
    if (type.is(Kind.CLASS)) {
      throw Unresolved.mismatch("'" + type + "' cannot be called");
    }
    initialize(type, arguments, at, scope);
    Value value = new Value(type);
    value.fresh = true;
    return r.lifetimes.temporary(value, at);
  }

  Value allocate(Expr.New e, Scope scope) {
    Event allocation;
    Value value;
    if (e.type() instanceof Expr.Index array && array.arguments().size() == 1) {
      allocation = r.body.construct(e.at(), "new");
      Expr size = array.arguments().get(0);
      if (r.expressions.symbolic(array.target(), scope) instanceof Type element
          && !(r.expressions.symbolic(size, scope) instanceof Type)) {
        r.expressions.operand(size, scope);
        value = new Value(element.slice());
        value.fresh = true;
        return value;
      }
      r.body.events.remove(allocation);
    }
    Type type;
    try {
      type = r.types.type(e.type(), scope);
    } catch (Unresolved failure) {
      r.body.construct(e.at(), "new");
      throw failure;
    }
    allocation = r.body.construct(e.at(), type.is(Kind.CLASS) ? "new class" : "new");
    List<Value> arguments = r.expressions.arguments(e.arguments(), scope);
    if (type.is(Kind.CLASS) && r.speculation.isActive()) {
      r.body.judge(
          type.aggregate().is("interface")
              ? Truth.NO
              : new Reflection(r).isAbstract(type.aggregate()).not());
    }
    try {
      if (type.isAggregate()) {
        initialize(type, arguments, e.at(), scope);
      } else {
        Type wanted = type.is(Kind.SLICE) ? Type.SIZE : type;
        r.body.judge(Truth.of(type.is(Kind.SLICE) ? !arguments.isEmpty() : arguments.size() <= 1));
        arguments.forEach(argument -> r.body.judge(r.conversions.of(argument, wanted).truth()));
      }
    } catch (Unresolved failure) {
      r.expressions.failed(e.at(), failure);
    }
    value =
        new Value(
            type.is(Kind.CLASS) || type.is(Kind.SLICE)
                ? type
                : type.is(Kind.STATIC_ARRAY) ? type.next().slice() : type.pointer());
    value.makers = List.of(allocation);
    value.fresh = true;
    return value;
  }

  /** Evaluates {@code { a: 1, 2 }} for a struct. */
  void fields(Expr.StructInitializer e, Type type, Scope scope) {
    List<Variable> fields =
        type.is(Kind.STRUCT) ? r.aggregates.fieldsOf(type.aggregate()) : List.of();
    int next = 0;
    for (Expr.Entry entry : e.entries()) {
      if (entry.key() instanceof Expr.Name key) {
        next = fields.stream().map(field -> field.name).toList().indexOf(key.name());
      }
      if (next < 0 || next >= fields.size()) {
        throw Unresolved.mismatch("the initializer does not fit '" + type + "'");
      }
      r.locals.initialize(entry.value(), r.declarations.typeOf(fields.get(next++)), scope);
    }
  }

  /** Calls the constructor of a type. One that a class lacks is its base's, without arguments. */
  void runConstructor(Type type, List<Value> arguments, int at, Scope scope) {
    Value self = Value.lvalue(type.unqualified());
    if (r.members.declared(self, Decl.Function.CONSTRUCTOR, at, scope)
        instanceof Meaning.Overloads all) {
      List<Symbol> candidates = new ArrayList<>(all.candidates());
      candidates.removeIf(candidate -> candidate.modifiers.has("static"));
      if (!candidates.isEmpty()) {
        r.calls.call(
            Meaning.Overloads.of(candidates).on(Value.lvalue(type), false),
            arguments,
            at,
            scope,
            false);
        return;
      }
    }
    Aggregate base = r.aggregates.superclassOf(type.aggregate());
    if (base != null && arguments.isEmpty()) {
      runConstructor(base.type(), arguments, at, scope);
    } else if (!arguments.isEmpty()) {
      throw Unresolved.mismatch("'" + type + "' has no constructor");
    }
  }

  void implicitSuper(Function constructor, Scope scope) {
    Aggregate base = r.aggregates.superclassOf(requireNonNull(constructor.aggregate()));
    if (base != null && !r.body.constructsBase) {
      runConstructor(base.type(), List.of(), constructor.at, scope);
    }
  }

  boolean hasConstructor(Aggregate aggregate) {
    return r.lookup.in(aggregate, Decl.Function.CONSTRUCTOR).stream()
        .anyMatch(constructor -> !constructor.modifiers.has("static"));
  }

  private void initialize(Type type, List<Value> arguments, int at, Scope scope) {
    if (type.is(Kind.CLASS) || (!arguments.isEmpty() && hasConstructor(type.aggregate()))) {
      runConstructor(type, arguments, at, scope);
      return;
    }
    List<Variable> fields =
        arguments.isEmpty() ? List.of() : r.aggregates.fieldsOf(type.aggregate());
    if (arguments.size() > fields.size()) {
      throw Unresolved.mismatch("'" + type + "' has too few fields");
    }
    for (int i = 0; i < arguments.size(); i++) {
      Type field = r.declarations.typeOf(fields.get(i));
      Value argument = arguments.get(i);
      r.body.judge(
          field.is(Kind.STATIC_ARRAY) ? Truth.YES : r.conversions.of(argument, field).truth());
      r.transfers.transfer(argument, field, at, scope);
    }
  }
}
