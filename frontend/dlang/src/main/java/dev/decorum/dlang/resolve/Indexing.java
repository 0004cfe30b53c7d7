package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates brackets: indexes, slices and array types. */
final class Indexing {
  private final Resolver r;

  Indexing(Resolver r) {
    this.r = r;
  }

  Meaning evaluate(Expr.Index e, Scope scope) {
    return index(container(e, scope), e, scope, false);
  }

  /** Evaluates what stands before the brackets. */
  Meaning container(Expr.Index e, Scope scope) {
    Meaning target = r.expressions.evaluate(e.target(), scope);
    if (target instanceof Type type
        && type.isAggregate()
        && r.body.function != null
        && Stream.of("opIndex", "opIndexAssign")
            .flatMap(name -> r.lookup.in(type.aggregate(), name).stream())
            .anyMatch(member -> member.modifiers.has("static"))) {
      return Value.lvalue(type);
    }
    if (target instanceof Type || target instanceof Meaning.Sequence) {
      return target;
    }
    Value value = r.expressions.asValue(target, e.at(), scope).known();
    return value.type.is(Kind.ENUM)
        ? Value.constant(r.declarations.base(value.type), value.constant)
        : value;
  }

  /**
   * Evaluates {@code a[...] op= value} if the container overloads that, and returns null if not.
   */
  @Nullable Value assignElement(
      Meaning container, Expr.Index e, String operator, Value value, Scope scope) {
    return overloaded(
        container, e, operator.isEmpty() ? "Assign" : "OpAssign", operator, List.of(value), scope);
  }

  /** Evaluates {@code op a[...]}, and returns null if the operand has no brackets. */
  @Nullable Value unaryOnElement(Expr operand, String operator, Scope scope) {
    if (!(operand instanceof Expr.Index e)) {
      return null;
    }
    Meaning container = container(e, scope);
    Value result = overloaded(container, e, "Unary", operator, List.of(), scope);
    return result != null
        ? result
        : r.operators.unary(
            operator,
            r.expressions
                .asValue(index(container, e, scope, operator.length() == 2), e.at(), scope)
                .known(),
            e.at(),
            scope);
  }

  Meaning index(Meaning container, Expr.Index e, Scope scope, boolean stores) {
    if (container instanceof Type type) {
      return arrayType(type, e, scope);
    }
    Scope inside = inside(container, scope);
    if (container instanceof Meaning.Sequence sequence) {
      return r.names.use(select(sequence, e, inside), e.at(), scope);
    }
    Value value = (Value) container;
    if (value.type.isAggregate()) {
      Value result = overloaded(value, e, "", "", List.of(), scope);
      if (result != null) {
        return result;
      }
      Meaning parts = r.members.aliasedSequence(value, e.at(), scope);
      Meaning inner = parts != null ? parts : r.overloads.inner(value, "[]", e.at(), scope);
      return r.step(() -> index(inner, e, scope, stores));
    }
    Expr.Binary range = rangeOf(e);
    Type type = value.type.is(Kind.VECTOR) ? value.type.next() : value.type;
    if (type.inner() == null
        || e.arguments().size() > 1
        || (type.is(Kind.MAP) && (range != null || e.arguments().isEmpty()))) {
      throw Unresolved.mismatch("'" + type + "' cannot be indexed like this");
    }
    return range != null || e.arguments().isEmpty()
        ? slice(value, type, range, e.at(), inside)
        : element(value, type, e, inside, stores);
  }

  Value dollar(int at, Scope scope) {
    Scope s = scope;
    while (s != null && s.indexed == null) {
      s = s.parent;
    }
    Meaning indexed = s == null ? null : s.indexed;
    if (indexed == null) {
      throw Unresolved.mismatch("'$' stands outside brackets");
    }
    Meaning length =
        indexed instanceof Value v && v.type.isAggregate()
            ? r.members.ownMember(v, "opDollar", at, scope)
            : null;
    if (length instanceof Meaning.Overloads overloads
        && overloads.candidates().get(0) instanceof Template t
        && !t.declaration.parameters().isEmpty()) {
      length = overloads.with(List.of(Value.size(0)));
    }
    if (length == null
        && indexed instanceof Value v
        && v.type.isAggregate()
        && r.aggregates.aliasThisOf(v.type.aggregate()) == null) {
      throw Unresolved.mismatch("'" + v.type + "' has no '$'");
    }
    if (length == null && indexed instanceof Value v && v.type.is(Kind.SLICE)) {
      return Value.constant(Type.SIZE, Constants.length(v.constant));
    }
    return r.expressions.asValue(
        length != null ? length : r.members.member(indexed, "length", at, scope), at, scope);
  }

  private Value element(Value array, Type type, Expr.Index e, Scope inside, boolean stores) {
    Value subscript = r.expressions.operand(e.arguments().get(0), inside);
    if (type.is(Kind.MAP) && array.isFolded() && subscript.isFolded()) {
      array.usedAs("constant index");
    } else if (type.is(Kind.MAP)) {
      r.body.construct(
          e.at(), stores ? "associative array insertion" : "associative array indexing");
      r.body.judge(r.conversions.of(subscript, type.key().qualified(Type.CONST)).truth());
    } else {
      r.body.judge(r.conversions.of(subscript, Type.SIZE).truth());
      r.transfers.convert(subscript, Type.SIZE, e.at(), inside);
      if (type.is(Kind.POINTER) && subscript.truth() != Truth.NO) {
        r.body.construct(e.at(), "pointer indexing");
      }
    }
    Value element = Value.lvalue(type.next());
    element.constant = Constants.element(array.constant, subscript.constant);
    if (type.is(Kind.POINTER)) {
      return element;
    }
    if ((array.isFolded() || array.elements != null) && subscript.isFolded()) {
      array.usedAs("constant index");
      element.folded = array.isFolded();
    }
    return element;
  }

  private Value slice(Value array, Type type, Expr.@Nullable Binary range, int at, Scope inside) {
    Value slice = Value.constant(type.next().slice(), array.constant);
    if (range != null) {
      Value from = r.expressions.operand(range.left(), inside);
      Value to = r.expressions.operand(range.right(), inside);
      slice.constant = Constants.slice(array.constant, from.constant, to.constant);
      slice.folded = array.isFolded() && from.isFolded() && to.isFolded();
    }
    if (type.is(Kind.POINTER)) {
      r.body.construct(at, "pointer slicing");
    }
    slice.sliced = true;
    slice.borrowed = array.borrowed || isInFrame(array);
    slice.narrowed = true;

    slice.makers = array.makers;
    return slice;
  }

  /** Tries {@code opIndex}, and then the older {@code opSlice}, each with this suffix. */
  private @Nullable Value overloaded(
      Meaning container,
      Expr.Index e,
      String suffix,
      String operator,
      List<Value> first,
      Scope scope) {
    if (!(container instanceof Value object) || !object.type.isAggregate()) {
      return null;
    }
    int at = e.at();
    Aggregate type = object.type.aggregate();
    if (r.lookup.in(type, "opIndex" + suffix).isEmpty()
        && r.lookup.in(type, "opSlice" + suffix).isEmpty()) {
      Type inner = suffix.isEmpty() ? null : r.conversions.aliasedType(object.type);
      return inner == null
              || !inner.isAggregate()
              || r.lookup.in(inner.aggregate(), "opIndex" + suffix).isEmpty()
          ? null
          : overloaded(
              r.overloads.inner(object, "[]", at, scope), e, suffix, operator, first, scope);
    }
    int before = r.body.events.size();
    Scope inside = inside(object, scope);
    List<Value> arguments = new ArrayList<>(first);
    List<Value> bounds = new ArrayList<>(first);
    boolean indexable = true;
    for (Expr subscript : e.arguments()) {
      if (subscript instanceof Expr.Binary range && range.operator().equals("..")) {
        List<Value> ends = r.expressions.arguments(List.of(range.left(), range.right()), inside);
        bounds.addAll(ends);
        Value dimension = dimension(object, arguments.size() - first.size(), ends, at, scope);
        indexable &= dimension != null;
        arguments.addAll(dimension == null ? List.of() : List.of(dimension));
      } else {
        arguments.addAll(r.expressions.arguments(List.of(subscript), inside));
      }
    }
    Value result =
        indexable
            ? r.overloads.attempt(object, "opIndex" + suffix, operator, arguments, at, scope)
            : null;
    if (result == null && (e.arguments().isEmpty() || rangeOf(e) != null)) {
      result = r.overloads.attempt(object, "opSlice" + suffix, operator, bounds, at, scope);
    }
    if (result == null) {
      r.body.forgetAfter(before);
    }
    return result;
  }

  private @Nullable Value dimension(
      Value object, int position, List<Value> ends, int at, Scope scope) {
    if (r.members.declared(object, "opSlice", at, scope) instanceof Meaning.Overloads overloads) {
      List<Meaning> arguments = List.of(Value.size(position));
      boolean takesValue =
          overloads.candidates().stream()
              .anyMatch(
                  c ->
                      c instanceof Template t
                          && !t.declaration.parameters().isEmpty()
                          && t.declaration.parameters().get(0).kind()
                              == TemplateParameter.Kind.VALUE);
      if (takesValue && r.templates.accepts(overloads.candidates(), arguments) != Truth.NO) {
        return r.calls.call(overloads.with(arguments), ends, at, scope, true);
      }
    }
    return null;
  }

  private Meaning select(Meaning.Sequence sequence, Expr.Index e, Scope inside) {
    List<Meaning> elements = sequence.elements();
    if (e.arguments().isEmpty()) {
      return sequence;
    }
    Expr.Binary range = rangeOf(e);
    if (range != null) {
      int to = position(range.right(), elements.size(), inside);
      return new Meaning.Sequence(elements.subList(position(range.left(), to, inside), to));
    }
    // DIP 1012 writes "[$]" for the last element.
    boolean last =
        e.arguments().get(0) instanceof Expr.Name name
            && name.name().equals("$")
            && !elements.isEmpty();
    return elements.get(
        last ? elements.size() - 1 : position(e.arguments().get(0), elements.size() - 1, inside));
  }

  private int position(Expr subscript, int most, Scope inside) {
    if (!(r.aside(() -> r.expressions.value(subscript, inside)).constant
        instanceof Long position)) {
      throw Unresolved.because(
          "a compile-time construct", "an index that only running code could tell");
    }
    if (position < 0 || position > most) {
      throw Unresolved.mismatch("an index lies outside its sequence");
    }
    return position.intValue();
  }

  private Type arrayType(Type element, Expr.Index e, Scope scope) {
    if (e.arguments().isEmpty()) {
      return element.slice();
    }
    if (rangeOf(e) != null) {
      throw Unresolved.mismatch("'" + element + "' is no sequence");
    }
    Meaning subscript;
    try {
      subscript = r.expressions.symbolic(e.arguments().get(0), scope);
    } catch (Unresolved failure) {
      if (e.arguments().get(0) instanceof Expr.Binary && !failure.isError()) {
        return element.array(Type.UNKNOWN_LENGTH);
      }
      throw failure;
    }
    if (subscript instanceof Type key) {
      return element.mapFrom(key);
    }
    Meaning length = subscript;
    return element.array(
        r.aside(() -> r.expressions.asValue(length, e.at(), scope)).constant instanceof Long n
            ? n
            : Type.UNKNOWN_LENGTH);
  }

  private static Expr.@Nullable Binary rangeOf(Expr.Index e) {
    return e.arguments().size() == 1
            && e.arguments().get(0) instanceof Expr.Binary b
            && b.operator().equals("..")
        ? b
        : null;
  }

  private static Scope inside(Meaning container, Scope scope) {
    Scope inside = scope.child();
    inside.indexed = container;
    return inside;
  }

  /** Whether it is a static array that may lie on the stack. */
  static boolean isInFrame(Value array) {
    Variable variable = array.variable;
    Aggregate owner = variable == null ? null : variable.aggregate();
    return array.type.is(Kind.STATIC_ARRAY)
        && variable != null
        && variable.storage != Variable.Storage.GLOBAL
        && variable.storage != Variable.Storage.MANIFEST
        && (owner == null || !owner.isReference());
  }
}
