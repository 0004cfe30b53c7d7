package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rewrites operators on structs and classes as calls. */
final class OperatorOverloads {
  private final Resolver r;

  OperatorOverloads(Resolver r) {
    this.r = r;
  }

  /**
   * Calls an operator method, and returns null if the object has none that fits.
   *
   * @param operator the template argument, or nothing
   */
  @Nullable Value attempt(
      Value object, String method, String operator, List<Value> arguments, int at, Scope scope) {
    Value self = object.type.is(Kind.ENUM) ? new Value(r.declarations.base(object.type)) : object;
    Meaning member = r.members.declared(self, method, at, scope);
    if (member == null && self.type.isAggregate()) {
      Unresolved gap = r.lookup.gapIn(self.type.aggregate().members);
      if (gap != null) {
        throw gap;
      }
    }
    if (!(member instanceof Meaning.Overloads overloads)) {
      return null;
    }
    try {
      Meaning callee =
          operator.isEmpty()
              ? overloads
              : r.templates.apply(overloads, List.of(Value.of(operator)), at, scope);
      return callee instanceof Meaning.Overloads chosen
          ? r.calls.call(chosen, arguments, at, scope, true)
          : r.calls.call(callee, arguments, at, scope);
    } catch (Unresolved failure) {
      if (failure.isError()) {
        return null;
      }
      throw failure;
    }
  }

  Value unary(String operator, Value operand, int at, Scope scope) {
    Value result = attempt(operand, "opUnary", operator, List.of(), at, scope);
    if (result == null && operator.length() == 2) {
      result =
          attempt(
              operand,
              "opOpAssign",
              operator.substring(1),
              List.of(Value.constant(Type.INT, 1L)),
              at,
              scope);
    }
    return result != null
        ? result
        : r.step(() -> r.operators.unary(operator, inner(operand, operator, at, scope), at, scope));
  }

  /** Returns null if neither operand has a say, as when one is an element to concatenate. */
  @Nullable Value binary(String operator, Value left, Value right, int at, Scope scope) {
    Value result = attempt(left, "opBinary", operator, List.of(right), at, scope);
    result =
        result != null
            ? result
            : attempt(right, "opBinaryRight", operator, List.of(left), at, scope);
    if (result != null
        || (operator.equals("~") && isElementOf(left, right))
        || (operator.equals("in") && right.type.is(Kind.MAP))) {
      return result;
    }
    return throughAliasThis(operator, left, right, at, scope);
  }

  void compare(String operator, boolean ordering, Value left, Value right, int at, Scope scope) {
    String method = ordering ? "opCmp" : "opEquals";
    Type a = r.declarations.base(left.type);
    Type b = r.declarations.base(right.type);
    boolean objects = !ordering && a.is(Kind.CLASS) && b.is(Kind.CLASS);
    if (objects
        && (r.aggregates.isForeign(a.aggregate()) || r.aggregates.isForeign(b.aggregate()))) {
      // Without an operator of their own, they are compared by address.
      attempt(left, method, "", List.of(right), at, scope);
    } else if (objects) {
      Meaning runtime = r.members.ofModule(new Namespace("object", scope), "opEquals");
      r.calls.call(
          (Meaning.Overloads) runtime,
          List.of(asObject(a, scope), asObject(b, scope)),
          at,
          scope,
          true);
    } else if (attempt(left, method, "", List.of(right), at, scope) == null
        && attempt(right, method, "", List.of(left), at, scope) == null) {
      if (!ordering
          && a.bare().equals(b.bare())
          && r.aggregates.aliasThisOf(a.aggregate()) == null) {
        for (Variable field : r.aggregates.fieldsOf(a.aggregate())) {
          Value part = Value.lvalue(r.declarations.typeOf(field).qualified(a.qualifiers()));
          if (field.overlap == null && !r.body.comparing.contains(a.aggregate())) {
            r.body.comparing.add(a.aggregate());
            try {
              r.operators.binary(operator, part, part, at, scope);
            } finally {
              r.body.comparing.remove(a.aggregate());
            }
          }
        }
      } else {
        throughAliasThis(operator, left, right, at, scope);
      }
    }
  }

  /** Returns what {@code alias this} makes of an operand that has no operator of its own. */
  Value inner(Value operand, String operator, int at, Scope scope) {
    Value inner = r.members.aliasThis(operand, at, scope);
    if (inner == null) {
      throw Unresolved.mismatch("'" + operator + "' does not apply to '" + operand.type + "'");
    }
    return inner;
  }

  private Value asObject(Type type, Scope scope) {
    return new Value(
        type.aggregate().is("interface") ? r.aggregates.objectClass("Object", scope) : type);
  }

  private boolean isElementOf(Value left, Value right) {
    return (left.type.isArray()
            && r.conversions.of(right.type.bare(), left.type.next().bare()) != Match.NO)
        || (right.type.isArray()
            && r.conversions.of(left.type.bare(), right.type.next().bare()) != Match.NO);
  }

  private Value throughAliasThis(String operator, Value left, Value right, int at, Scope scope) {
    Value inner = r.members.aliasThis(left, at, scope);
    return r.step(
        () ->
            inner != null
                ? r.operators.binary(operator, inner, right, at, scope)
                : r.operators.binary(operator, left, inner(right, operator, at, scope), at, scope));
  }
}
