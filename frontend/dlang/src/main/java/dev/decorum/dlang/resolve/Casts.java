package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates casts, and says which kind of reinterpretation each is. */
final class Casts {
  private final Resolver r;

  Casts(Resolver r) {
    this.r = r;
  }

  Value evaluate(Expr.Cast e, Scope scope) {
    Value operand = r.expressions.operand(e.operand(), scope);
    Type to;
    if (e.type() != null) {
      to = r.types.type(e.type(), scope);
    } else {
      to = operand.known().type.unqualified();
      for (String qualifier : e.qualifiers()) {
        to = to.qualified(Type.qualifierOf(qualifier));
      }
    }
    return operand.type.is(Kind.UNKNOWN) || to.is(Kind.VOID)
        ? new Value(to)
        : cast(operand, to, e.at(), scope);
  }

  Value toBool(Value value, int at, Scope scope) {
    Type type = r.declarations.base(value.type);
    if (type.is(Kind.STRUCT)) {
      return cast(value, Type.BOOL, at, scope);
    }
    r.body.judge(Truth.of(!type.is(Kind.VOID)));
    if (type.is(Kind.POINTER)) {
      value.usedAs("compared");
    }
    return type.is(Kind.SLICE) && value.constant instanceof String text && !text.isEmpty()
        ? Value.of(Truth.YES)
        : value;
  }

  private Value cast(Value operand, Type target, int at, Scope scope) {
    Type from = r.declarations.base(operand.type);
    Type to = r.declarations.base(target);
    if (from.isAggregate() && !from.equals(to)) {
      Value overloaded = overloaded(operand, target, at, scope);
      if (overloaded != null) {
        return overloaded;
      }
      boolean reinterprets =
          from.bare().equals(to.bare())
              || (from.is(Kind.CLASS) && Conversions.isNullable(to))
              || (from.is(Kind.CLASS) && to.is(Kind.BOOL));
      Value inner = reinterprets ? null : r.members.aliasThis(operand, at, scope);
      if (inner != null) {
        return r.step(() -> cast(inner, target, at, scope));
      }
      r.body.judge(
          reinterprets
              ? Truth.YES
              : to.is(Kind.STRUCT) || to.is(Kind.STATIC_ARRAY) ? Truth.UNKNOWN : Truth.NO);
    }
    if (to.is(Kind.STRUCT)
        && !from.bare().equals(to.bare())
        && r.construction.hasConstructor(to.aggregate())) {
      return r.construction.construct(to, List.of(operand), at, scope);
    }
    if (from.is(Kind.POINTER) && to.kind().isIntegral()) {
      operand.usedAs("compared");
    }
    // That nothing else refers to a value helps only where no cast is written.
    boolean onlyFresh =
        operand.fresh
            && operand.elements == null
            && !operand.isFolded()
            && r.conversions.of(from, to) == Match.NO;
    if (!onlyFresh && r.conversions.of(operand, to).truth() == Truth.YES) {
      if (!to.isCallable() || from.is(Kind.LAMBDA)) {
        r.transfers.convert(operand, to, at, scope);
      } else if (from.isCallable()) {
        r.body.add(at, new Event.Conversion(from.signature().carrier(), to.signature().carrier()))
                .use =
            "cast";
      }
    } else {
      String kind = kindOf(operand, from, to);
      if (!kind.isEmpty()) {
        r.body.construct(at, kind);
      }
      boolean scalars =
          from.kind().isArithmetic() == to.kind().isArithmetic()
              || from.is(Kind.POINTER)
              || to.is(Kind.POINTER)
              || to.is(Kind.BOOL);
      r.body.judge(scalars ? Truth.YES : Truth.UNKNOWN);
    }
    Object constant =
        operand.constant instanceof Long n
            ? (to.kind().isIntegral() ? (Object) to.kind().truncate(n) : null)
            : to.isArray() ? operand.constant : null;
    Value result = Value.constant(target, constant);
    result.lvalue = operand.lvalue && from.bare().equals(to.bare());
    result.narrowed =
        operand.narrowed || (from.kind().isIntegral() && from.kind().size() < to.kind().size());
    result.folded = operand.isFolded();
    result.makers = operand.makers;
    result.cleanup = operand.cleanup;
    result.fresh = operand.fresh;
    return result;
  }

  private @Nullable Value overloaded(Value operand, Type to, int at, Scope scope) {
    if (r.members.declared(operand, "opCast", at, scope) instanceof Meaning.Overloads overloads) {
      boolean templates = overloads.candidates().stream().anyMatch(Template.class::isInstance);
      if (!templates || r.templates.accepts(overloads.candidates(), List.of(to)) != Truth.NO) {
        Meaning callee =
            templates ? r.templates.apply(overloads, List.of(to), at, scope) : overloads;
        return r.calls.call(callee, List.of(), at, scope);
      }
    }
    return null;
  }

  /** Names the construct that a cast is, or nothing if its result can reach no new memory. */
  private String kindOf(Value operand, Type from, Type to) {
    if (operand.elements != null && to.isArray()) {
      operand.usedAs(to.is(Kind.STATIC_ARRAY) ? "static array" : "");
      return "";
    }
    if (!r.aggregates.holdsAddresses(to)) {
      return "";
    }
    if (from.kind().isIntegral()) {
      return "cast from integer to pointer";
    }
    if (from.is(Kind.CLASS) && to.is(Kind.CLASS)) {
      boolean related =
          from.aggregate().is("interface")
              || to.aggregate().is("interface")
              || r.aggregates.derives(to.aggregate(), from.aggregate())
              || r.aggregates.derives(from.aggregate(), to.aggregate());
      return !related
          ? "cast between unrelated types"
          : Conversions.qualifiersConvert(from.qualifiers(), to.qualifiers())
              ? ""
              : "cast of qualifiers";
    }
    if (from.is(Kind.CLASS) && to.is(Kind.POINTER) && to.next().is(Kind.VOID)) {
      return "cast from class to pointer";
    }
    if (!(from.is(Kind.POINTER) && to.is(Kind.POINTER)) && !(from.isArray() && to.is(Kind.SLICE))) {
      return from.bare().equals(to.bare()) ? "cast of qualifiers" : "cast between unrelated types";
    }
    Type source = from.next();
    Type pointee = to.next();
    boolean writable = !pointee.has(Type.READ_ONLY);
    if (!Conversions.qualifiersConvert(source.qualifiers(), pointee.qualifiers())) {
      return "cast of qualifiers";
    }
    if (isOpaque(source) || isOpaque(pointee)) {
      return "cast of an opaque pointee";
    }
    if (r.aggregates.hasPointers(pointee)
        || (writable && (source.is(Kind.VOID) || r.aggregates.hasPointers(source)))) {
      return "cast of a pointee with pointers";
    }
    if (to.is(Kind.SLICE)) {
      return "";
    }
    Long wanted = r.aggregates.sizeOf(pointee);
    Long given = r.aggregates.sizeOf(source);
    if (wanted == null || given == null) {
      return wanted != null && wanted <= 1 ? "" : "cast of a pointee of unknown size";
    }
    return wanted > given ? "cast to a wider pointee" : "";
  }

  private static boolean isOpaque(Type type) {
    return type.is(Kind.STRUCT) && type.aggregate().declaration.opaque();
  }
}
