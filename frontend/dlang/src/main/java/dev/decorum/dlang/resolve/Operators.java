package dev.decorum.dlang.resolve;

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
import dev.decorum.dlang.syntax.Expr;
import java.util.List;
import java.util.Set;

/** Evaluates unary and binary operators, other than assignments. */
final class Operators {
  private static final Set<String> EQUALITIES = Set.of("==", "!=");
  private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");

  private final Resolver r;

  Operators(Resolver r) {
    this.r = r;
  }

  Value unary(Expr.Unary e, Scope scope) {
    int at = e.at();
    switch (e.operator()) {
      case "&" -> {
        return address(r.expressions.evaluate(e.operand(), scope), e, scope);
      }
      case "!" -> {
        return Value.of(r.expressions.test(e.operand(), scope).truth().not());
      }
      case "throw" -> {
        Type thrown = r.expressions.value(e.operand(), scope).known().type;
        if (!thrown.is(Kind.CLASS)) {
          throw Unresolved.mismatch("'" + thrown + "' cannot be thrown");
        }
        r.body.add(at, new Event.Throw(thrown.aggregate()));
        return new Value(Type.NORETURN);
      }
      default -> {
        String operator = e.operator().replace("post", "");
        if (operator.equals("*")
            && r.body.function == null
            && e.operand() instanceof Expr.Name
            && r.expressions.evaluate(e.operand(), scope) instanceof Type type) {
          // In typeof, a type stands for a value of itself.
          return unary(operator, new Value(type), at, scope);
        }
        Value overloaded = r.indexing.unaryOnElement(e.operand(), operator, scope);
        return overloaded != null
            ? overloaded
            : unary(operator, r.expressions.value(e.operand(), scope).known(), at, scope);
      }
    }
  }

  Value unary(String operator, Value operand, int at, Scope scope) {
    Type type = r.declarations.base(operand.type);
    boolean steps = operator.equals("++") || operator.equals("--");
    if (type.isAggregate()) {
      return r.overloads.unary(operator, operand, at, scope);
    }
    if (operator.equals("*") && type.is(Kind.NULL)) {
      return Value.lvalue(Type.NORETURN);
    }
    if (operator.equals("*") && (type.is(Kind.POINTER) || type.is(Kind.FUNCTION_POINTER))) {
      return Value.lvalue(type.is(Kind.POINTER) ? type.next() : type.withKind(Kind.FUNCTION));
    }
    if (steps) {
      return r.assignments.modify(
          operator.substring(1), operand, Value.constant(Type.INT, 1L), at, scope);
    }
    if (type.isArray() || type.is(Kind.VECTOR)) {
      r.body.judge(Truth.UNKNOWN);
      return new Value(type);
    }
    if (!type.kind().isArithmetic() || operator.equals("*") || operator.equals("delete")) {
      throw Unresolved.mismatch("'" + operator + "' does not apply to '" + type + "'");
    }
    Kind kind = Conversions.promoted(type.kind());
    Long folded =
        operator.equals("~")
            ? Constants.arithmetic("^", kind, operand.constant, -1L)
            : Constants.arithmetic(operator, kind, 0L, operand.constant);
    Value result =
        Value.constant(type.is(kind) ? operand.type.unqualified() : Type.of(kind), folded);
    result.narrowed = !type.is(kind);
    return result;
  }

  Value binary(Expr.Binary e, Scope scope) {
    String operator = e.operator();
    if (operator.equals("&&") || operator.equals("||")) {
      return logical(e, operator.equals("||"), scope);
    }
    if (operator.equals(",")) {
      r.expressions.operand(e.left(), scope);
      return r.expressions.value(e.right(), scope);
    }
    List<Value> lefts = r.expressions.arguments(List.of(e.left()), scope);
    List<Value> rights =
        operator.endsWith("in")
            ? containers(e.right(), scope)
            : r.expressions.arguments(List.of(e.right()), scope);
    if (lefts.size() != 1 || rights.size() != 1) {
      return sequences(operator, lefts, rights, e.at(), scope);
    }
    Value left = lefts.get(0);
    Value right = rights.get(0);
    if (operator.endsWith("is")) {
      left.usedAs("identified");
      right.usedAs("identified");
      return Value.of(Constants.compare(operator, left, right));
    }
    return binary(operator, left.known(), right.known(), e.at(), scope);
  }

  Value binary(String operator, Value left, Value right, int at, Scope scope) {
    Type a = r.declarations.base(left.type);
    Type b = r.declarations.base(right.type);
    if (EQUALITIES.contains(operator) || ORDERINGS.contains(operator)) {
      return comparison(operator, left, right, at, scope);
    }
    if (a.isAggregate() || b.isAggregate()) {
      Value overloaded = r.overloads.binary(operator.replace("!", ""), left, right, at, scope);
      if (overloaded != null) {
        return operator.equals("!in") ? new Value(Type.BOOL) : overloaded;
      }
    }
    if (operator.endsWith("in") && b.is(Kind.MAP)) {
      r.body.judge(r.conversions.of(left, b.key().qualified(Type.CONST)).truth());
      return new Value(operator.equals("in") ? b.next().pointer() : Type.BOOL);
    }
    if (operator.equals("~") && (a.isArray() || b.isArray())) {
      return concatenation(left, right, a, b, at, scope);
    }
    if (a.kind().isArithmetic()
        && b.kind().isArithmetic()
        && !operator.equals("~")
        && !operator.endsWith("in")) {
      return arithmetic(operator, left, right, a.kind(), b.kind());
    }
    if ((operator.equals("+") || operator.equals("-"))
        && (a.is(Kind.POINTER) || b.is(Kind.POINTER))) {
      if (a.is(b.kind())) {
        return new Value(Type.of(Kind.LONG));
      }
      if (right.truth() != Truth.NO) {
        r.body.construct(at, "pointer arithmetic");
      }
      return new Value((a.is(Kind.POINTER) ? a : b).unqualified());
    }
    if (a.isArray() || b.isArray() || a.is(Kind.VECTOR) || b.is(Kind.VECTOR)) {
      r.body.judge(
          left.sliced || right.sliced
              ? Truth.UNKNOWN
              : a.isArray() || b.isArray() ? Truth.NO : Truth.YES);
      Value elementwise = new Value(a.inner() != null ? a : b);
      elementwise.sliced = true;
      return elementwise;
    }
    throw Unresolved.mismatch("'" + operator + "' does not apply to '" + a + "' and '" + b + "'");
  }

  /** A type may stand after {@code in}, if its operator is static. */
  private List<Value> containers(Expr operand, Scope scope) {
    try {
      Meaning meaning = r.expressions.evaluate(operand, scope);
      return List.of(
          meaning instanceof Type type && type.isAggregate()
              ? Value.lvalue(type)
              : r.expressions.asValue(meaning, operand.at(), scope));
    } catch (Unresolved failure) {
      return List.of(r.expressions.failed(operand.at(), failure));
    }
  }

  private Value sequences(
      String operator, List<Value> left, List<Value> right, int at, Scope scope) {
    if (!EQUALITIES.contains(operator) || left.size() != right.size()) {
      throw Unresolved.because("a compile-time construct", "that is used as a value");
    }
    Truth equal = Truth.YES;
    for (int i = 0; i < left.size(); i++) {
      equal =
          equal.and(comparison("==", left.get(i).known(), right.get(i).known(), at, scope).truth());
    }
    return Value.of(operator.equals("==") ? equal : equal.not());
  }

  /** Where nothing runs, the right operand is not even compiled once the left has decided. */
  private Value logical(Expr.Binary e, boolean or, Scope scope) {
    Truth left = r.expressions.test(e.left(), scope).truth();
    if (left == Truth.of(or) && r.body.function == null) {
      return Value.of(left);
    }
    Value operand;
    try {
      operand = r.expressions.value(e.right(), scope);
    } catch (Unresolved failure) {
      boolean guarded = left == Truth.UNKNOWN && r.body.function == null;
      operand = r.expressions.failed(e.at(), guarded ? failure.softened() : failure);
    }
    if (operand.type.is(Kind.VOID)) {
      return operand;
    }
    Truth right =
        operand.type.is(Kind.UNKNOWN) || operand.type.is(Kind.NORETURN)
            ? Truth.UNKNOWN
            : r.casts.toBool(operand, e.at(), scope).truth();
    if (left == Truth.UNKNOWN && r.body.function != null) {
      return new Value(Type.BOOL);
    }
    return Value.of(or ? left.not().and(right.not()).not() : left.and(right));
  }

  private Value arithmetic(String operator, Value left, Value right, Kind a, Kind b) {
    boolean shift = operator.startsWith("<") || operator.startsWith(">");
    boolean bitwise = operator.equals("&") || operator.equals("|") || operator.equals("^");
    if ((shift || bitwise) && !(a.isIntegral() && b.isIntegral())) {
      throw Unresolved.mismatch("'" + operator + "' needs integers");
    }
    Kind kind =
        shift
            ? Conversions.promoted(a)
            : bitwise && a == Kind.BOOL && b == Kind.BOOL ? a : Conversions.arithmetic(a, b);
    boolean sameEnum =
        left.type.is(Kind.ENUM)
            && left.type.bare().equals(right.type.bare())
            && (bitwise || kind == a);
    Value result =
        Value.constant(
            sameEnum ? left.type.unqualified() : Type.of(kind),
            Constants.arithmetic(operator, kind, left.constant, right.constant));
    result.narrowed =
        Set.of("&", "%", "/", ">>", ">>>").contains(operator)
            || (isNarrow(left, a, kind) && isNarrow(right, b, kind));
    return result;
  }

  private static boolean isNarrow(Value operand, Kind own, Kind result) {
    return operand.narrowed || operand.constant != null || own.size() < result.size();
  }

  private Value concatenation(Value left, Value right, Type a, Type b, int at, Scope scope) {
    boolean leftIsElement =
        !a.isArray()
            || (b.isArray()
                && a.isArray()
                && r.conversions.of(left, b.next()) != Match.NO
                && !a.next().is(Kind.VOID));
    Type array =
        leftIsElement
                || (b.isArray() && (left.adaptable || a.next().is(Kind.VOID)) && !right.adaptable)
            ? b
            : a;
    Type element = array.next();
    if (a.isArray()
        && b.isArray()
        && a.next().bare().equals(b.next().bare())
        && !a.next().equals(b.next())) {
      element = r.aggregates.hasPointers(element) ? element : element.unqualified();
    } else if (!(a.isArray() && b.isArray())) {
      Value single = leftIsElement ? left : right;
      r.body.judge(
          single.type.is(Kind.NULL)
              ? Truth.YES
              : r.conversions.of(single, element).or(r.conversions.of(single, array)).truth());
      r.transfers.convert(
          single, r.conversions.of(single, element) == Match.NO ? array : element, at, scope);
    }
    Value result = Value.constant(element.slice(), Constants.concatenate(left, right));
    result.folded = foldsInPlace(left) && foldsInPlace(right);
    result.adaptable = result.folded && (left.adaptable || right.adaptable);
    result.fresh = true;
    r.body.construct(at, result.folded ? "constant concatenation" : "concatenation");
    r.lifetimes.copyLate(element, at);
    return result;
  }

  /**
   * In code that runs, the compiler does not put a constant array variable's value in its place.
   */
  private boolean foldsInPlace(Value operand) {
    Variable variable = operand.variable;
    return operand.isFolded()
        && (r.body.function == null
            || variable == null
            || variable.storage == Variable.Storage.MANIFEST);
  }

  private Value comparison(String operator, Value left, Value right, int at, Scope scope) {
    Type a = r.declarations.base(left.type);
    Type b = r.declarations.base(right.type);
    boolean ordering = ORDERINGS.contains(operator);
    if (!a.isAggregate() && !b.isAggregate()) {
      left.usedAs("compared");
      right.usedAs("compared");
    }
    if (a.is(Kind.NULL) || b.is(Kind.NULL)) {
      if (!a.is(Kind.STRUCT) && !b.is(Kind.STRUCT)) {
        r.body.judge(
            Truth.of(
                Conversions.isNullable(a)
                    && Conversions.isNullable(b)
                    && !a.is(Kind.CLASS)
                    && !b.is(Kind.CLASS)));
        return new Value(Type.BOOL);
      }
    }
    if (a.isAggregate() || b.isAggregate()) {
      r.overloads.compare(operator, ordering, left, right, at, scope);
    } else if (a.isArray() && b.isArray()) {
      // Arrays of objects are compared by the runtime, whatever the attributes of 'opEquals'.
      if (!a.next().is(Kind.VOID)
          && !b.next().is(Kind.VOID)
          && (ordering || !a.next().is(Kind.CLASS))) {
        r.step(
            () -> comparison(operator, Value.lvalue(a.next()), Value.lvalue(b.next()), at, scope));
      }
    } else if (!(a.kind().isArithmetic() && b.kind().isArithmetic())
        && (!a.is(b.kind()) || (ordering && a.is(Kind.MAP)))) {
      throw Unresolved.mismatch("'" + a + "' and '" + b + "' cannot be compared");
    }
    return Value.of(Constants.compare(operator, left, right));
  }

  private Value address(Meaning operand, Expr.Unary e, Scope scope) {
    if (operand instanceof Meaning.Overloads overloads && !overloads.uniform()) {
      List<Symbol> functions = r.templates.settled(overloads);
      List<Function> plain =
          functions.stream().filter(Function.class::isInstance).map(Function.class::cast).toList();
      if (plain.isEmpty()) {
        throw Unresolved.mismatch("the template '" + overloads.name() + "' has no address");
      }
      Function function = plain.get(0);
      if (plain.size() > 1
          && plain.stream()
              .anyMatch(
                  other ->
                      !other.equals(function) && r.overrides.sameParameters(other, function))) {
        throw Unresolved.because("an ambiguous call", "the address of '" + overloads.name() + "'");
      }
      boolean bound = function.isNested() || (function.hasThis() && overloads.receiver() != null);
      Value pointer =
          new Value(r.functions.typeOf(function, bound ? Kind.DELEGATE : Kind.FUNCTION_POINTER));
      pointer.makers = List.of(r.body.add(e.at(), new Event.Delegate(function)));
      pointer.overloads =
          plain.stream().map(other -> r.functions.typeOf(other, pointer.type.kind())).toList();
      return pointer;
    }
    Value value = r.expressions.asValue(operand, e.at(), scope).known();
    r.body.judge(Truth.of(value.lvalue));
    Variable variable = value.variable;
    if (variable != null && variable.storage == Variable.Storage.LOCAL) {
      r.body.construct(e.at(), "address of a local");
    } else if (e.operand() instanceof Expr.Call && r.aggregates.holdsAddresses(value.type)) {
      r.body.construct(e.at(), "address of a result with pointers");
    }
    return new Value(value.type.pointer());
  }
}
