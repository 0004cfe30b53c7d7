package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Region;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.SourceParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Evaluates expressions: finds their meaning and type, and records what running them does. */
final class Expressions {
  private final Resolver r;

  Expressions(Resolver r) {
    this.r = r;
  }

  /** Returns the meaning of an expression, which may be a type or a function not yet called. */
  Meaning evaluate(Expr expression, Scope scope) {
    return r.step(() -> dispatch(expression, scope));
  }

  Value value(Expr expression, Scope scope) {
    return asValue(evaluate(expression, scope), expression.at(), scope);
  }

  /** Evaluates one operand of several. If it fails, the others are still seen. */
  Value operand(Expr expression, Scope scope) {
    try {
      return value(expression, scope);
    } catch (Unresolved failure) {
      return failed(expression.at(), failure);
    }
  }

  /** Where nothing runs there is nothing else to see, and an error should surface as one. */
  Value failed(int at, Unresolved failure) {
    if (r.body.function == null && failure.isError()) {
      throw failure;
    }
    r.body.doubt(at, failure);
    return Value.unknown(failure);
  }

  /** Evaluates the arguments of a call, and spreads the sequences among them. */
  List<Value> arguments(List<Expr> expressions, Scope scope) {
    List<Value> values = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      int at = expression.at();
      int first = r.body.events.size();
      try {
        Meaning meaning = evaluate(expression, scope);
        if (meaning instanceof Meaning.Sequence sequence) {
          for (Meaning element : sequence.elements()) {
            values.add(argument(element, r.body.events.size(), at, scope));
          }
        } else {
          values.add(argument(meaning, first, at, scope));
        }
      } catch (Unresolved failure) {
        values.add(failed(at, failure));
      }
    }
    return values;
  }

  /** Turns a meaning into a value. A function that is named without parentheses is called. */
  Value asValue(Meaning meaning, int at, Scope scope) {
    if (meaning instanceof Value value) {
      return value;
    }
    if (meaning instanceof Variable) {
      return asValue(r.names.use(meaning, at, scope), at, scope);
    }
    if (meaning instanceof Meaning.Overloads overloads) {
      return Lambdas.isLiteral(overloads)
          ? r.lambdas.value(overloads.candidates().get(0), at)
          : r.calls.call(overloads, List.of(), at, scope);
    }
    if (meaning instanceof Type type) {
      throw Unresolved.mismatch("the type '" + type + "' is used as a value");
    }
    throw Unresolved.because("a compile-time construct", "that is used as a value");
  }

  /** Evaluates the target of an alias, or a template argument: nothing is called or read. */
  Meaning symbolic(Expr expression, Scope scope) {
    Meaning meaning = r.aside(() -> evaluate(expression, scope));
    if (meaning instanceof Value value
        && value.variable != null
        && value.variable.storage != Variable.Storage.MANIFEST) {
      return value.variable;
    }
    return meaning instanceof Meaning.Overloads overloads && !overloads.uniform()
        ? overloads.on(null, false)
        : meaning;
  }

  List<Meaning> symbolic(List<Expr> expressions, Scope scope) {
    List<Meaning> meanings = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      meanings.add(symbolic(expression, scope));
    }
    return Meaning.Sequence.of(meanings).elements();
  }

  /** Evaluates an expression whose result is not used. */
  Type discard(Expr expression, Scope scope) {
    Meaning meaning = evaluate(expression, scope);
    return meaning instanceof Meaning.Sequence
        ? Type.VOID
        : asValue(meaning, expression.at(), scope).type;
  }

  /** Evaluates a condition. */
  Value test(Expr expression, Scope scope) {
    Value value = operand(expression, scope);
    return value.type.is(Kind.UNKNOWN)
        ? new Value(Type.BOOL)
        : r.casts.toBool(value, expression.at(), scope);
  }

  private Value argument(Meaning meaning, int firstEvent, int at, Scope scope) {
    Value value = asValue(meaning, at, scope);
    int end = r.body.events.size();
    value.evaluation =
        firstEvent >= end ? List.of() : List.copyOf(r.body.events.subList(firstEvent, end));
    return value;
  }

  private Meaning dispatch(Expr expression, Scope scope) {
    if (expression instanceof Expr.Name e) {
      return name(e, scope);
    }
    if (expression instanceof Expr.Member e) {
      return r.members.evaluate(e, scope);
    }
    if (expression instanceof Expr.Call e) {
      return r.calls.evaluate(e, scope);
    }
    if (expression instanceof Expr.Literal e) {
      return Literals.evaluate(e.text());
    }
    if (expression instanceof Expr.Binary e) {
      return Assignments.isAssignment(e.operator())
          ? r.assignments.evaluate(e, scope)
          : r.operators.binary(e, scope);
    }
    if (expression instanceof Expr.Unary e) {
      return r.operators.unary(e, scope);
    }
    if (expression instanceof Expr.Index e) {
      return r.indexing.evaluate(e, scope);
    }
    if (expression instanceof Expr.Instantiate e) {
      return r.templates.evaluate(e, scope);
    }
    if (expression instanceof Expr.Conditional e) {
      return conditional(e, scope);
    }
    if (expression instanceof Expr.Cast e) {
      return r.casts.evaluate(e, scope);
    }
    if (expression instanceof Expr.New e) {
      return r.construction.allocate(e, scope);
    }
    if (expression instanceof Expr.ArrayLiteral e) {
      return arrayLiteral(e, scope);
    }
    if (expression instanceof Expr.Lambda e) {
      return r.lambdas.declare(e, scope);
    }
    if (expression instanceof Expr.Is e) {
      return Value.of(r.speculation.is(e, scope));
    }
    if (expression instanceof Expr.Intrinsic e) {
      return intrinsic(e, scope);
    }
    return r.types.evaluate(expression, scope);
  }

  private Meaning name(Expr.Name e, Scope scope) {
    return switch (e.name()) {
      case "this" -> r.names.self(e.at(), scope);
      case "super" -> {
        Type self = r.names.self(e.at(), scope).type;
        Aggregate base = r.aggregates.superclassOf(self.aggregate());
        if (base == null) {
          throw Unresolved.mismatch("'" + self + "' has no base class");
        }
        yield new Value(base.type().qualified(self.qualifiers()));
      }
      case "$" -> r.indexing.dollar(e.at(), scope);
      case "__ctfe" -> new Value(Type.BOOL);
      default -> r.names.resolve(e.name(), e.at(), scope, false);
    };
  }

  private Meaning intrinsic(Expr.Intrinsic e, Scope scope) {
    List<Expr> arguments = e.arguments();
    if (arguments.isEmpty()) {
      throw Unresolved.mismatch("'" + e.keyword() + "' has no argument");
    }
    return switch (e.keyword()) {
      case "typeof" -> r.types.typeOf(arguments.get(0), scope);
      case "__traits" -> r.traits.evaluate(e, scope);
      case "__vector" -> new Type(Kind.VECTOR, 0, r.types.type(arguments.get(0), scope), null);
      case ":" -> throw Unresolved.because("a named argument", "");
      case "import" -> Literals.unknownText();
      case "mixin" ->
          evaluate(
              r.conditions.mixin(arguments, scope, text -> SourceParser.expression(text, e.at())),
              scope);
      case "typeid" -> typeid(arguments.get(0), scope);
      default -> {
        Value condition = test(arguments.get(0), scope);
        if (condition.type.is(Kind.POINTER)) {
          condition.usedAs("");
        }
        Truth holds = condition.truth();
        // The compiler looks for no exception in the message of an assertion that halts.
        r.body.within(
            holds == Truth.NO ? new Region("dead branch", r.body.region) : r.body.region,
            () -> arguments(arguments.subList(1, arguments.size()), scope));
        yield new Value(holds == Truth.NO ? Type.NORETURN : Type.VOID);
      }
    };
  }

  private Value typeid(Expr subject, Scope scope) {
    Meaning meaning = evaluate(subject, scope);
    Type type = meaning instanceof Type given ? given : asValue(meaning, subject.at(), scope).type;
    String name =
        switch (type.kind()) {
          case CLASS ->
              type.aggregate().is("interface") && meaning instanceof Type ? "_Interface" : "_Class";
          case STRUCT -> "_Struct";
          case SLICE -> "_Array";
          case STATIC_ARRAY -> "_StaticArray";
          case MAP -> "_AssociativeArray";
          case POINTER, FUNCTION_POINTER -> "_Pointer";
          case ENUM -> "_Enum";
          case DELEGATE -> "_Delegate";
          default -> "";
        };
    if (type.qualifiers() != 0 && (meaning instanceof Type || !type.is(Kind.CLASS))) {
      name = type.has(Type.SHARED) ? "_Shared" : type.has(Type.IMMUTABLE) ? "_Invariant" : "_Const";
    }
    return new Value(r.aggregates.objectClass("TypeInfo" + name, scope));
  }

  private Value conditional(Expr.Conditional e, Scope scope) {
    Truth holds = test(e.test(), scope).truth();
    Value then = operand(e.then(), scope);
    Value otherwise = operand(e.otherwise(), scope);
    Type common = r.conversions.common(then.known(), otherwise.known());
    Value result = new Value(common);
    result.lvalue =
        then.lvalue && otherwise.lvalue && then.type.bare().equals(otherwise.type.bare());
    result.constant =
        holds == Truth.UNKNOWN ? null : (holds == Truth.YES ? then : otherwise).constant;
    result.narrowed = true;
    result.adaptable = then.adaptable && otherwise.adaptable;
    result.makers = Stream.concat(then.makers.stream(), otherwise.makers.stream()).toList();
    if (!result.lvalue) {
      r.transfers.transfer(then, common, e.at(), scope);
      r.transfers.transfer(otherwise, common, e.at(), scope);
      r.lifetimes.temporary(result, e.at());
    }
    return result;
  }

  private Value arrayLiteral(Expr.ArrayLiteral e, Scope scope) {
    List<Expr> keyTexts =
        e.entries().stream().map(Expr.Entry::key).filter(Objects::nonNull).toList();
    List<Event> makers = new ArrayList<>();
    if (!e.entries().isEmpty()) {
      makers.add(
          r.body.construct(
              e.at(), keyTexts.isEmpty() ? "array literal" : "associative array literal"));
    }
    List<Value> keys = arguments(keyTexts, scope);
    List<Value> elements = arguments(e.entries().stream().map(Expr.Entry::value).toList(), scope);
    Type element = commonType(elements);
    for (Value value : elements) {
      r.lifetimes.take(value, e.at());
    }
    Value literal = new Value(keys.isEmpty() ? element.slice() : element.mapFrom(commonType(keys)));
    literal.makers = makers;
    literal.fresh = true;
    if (keys.isEmpty()) {
      literal.elements = elements;
      literal.constant =
          elements.stream().allMatch(value -> value.constant != null) ? elements : null;
    }
    return literal;
  }

  private Type commonType(List<Value> values) {
    Value common = null;
    for (Value value : values) {
      Type type = common == null ? value.known().type : r.conversions.common(common, value.known());
      common = type.equals(value.type) ? value : new Value(type);
    }
    return common == null ? Type.VOID : common.type;
  }
}
