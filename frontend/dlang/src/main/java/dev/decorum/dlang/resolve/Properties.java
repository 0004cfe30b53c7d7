package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members that the language itself gives to types and values. */
final class Properties {
  private static final Set<String> STATIC =
      Set.of("init", "sizeof", "alignof", "stringof", "mangleof", "offsetof");
  private static final Set<String> FLOATING =
      Set.of("nan", "infinity", "epsilon", "max", "min_normal", "re", "im");
  private static final Set<String> FLOATING_COUNTS =
      Set.of("dig", "mant_dig", "max_exp", "min_exp", "max_10_exp", "min_10_exp");

  private final Resolver r;

  Properties(Resolver r) {
    this.r = r;
  }

  /** Whether the property depends on the type alone, so that its operand is not evaluated. */
  static boolean ignoresValue(Type type, String name) {
    return (STATIC.contains(name) && !type.is(Kind.UNKNOWN))
        || (type.is(Kind.STATIC_ARRAY) && name.equals("length"));
  }

  @Nullable Meaning of(Type type, @Nullable Value object, String name, int at, Scope scope) {
    if (STATIC.contains(name)) {
      return common(type, object, name);
    }
    Kind kind = type.kind();
    if (kind.isIntegral() && (name.equals("min") || name.equals("max"))) {
      return Value.constant(type, name.equals("min") ? kind.min() : kind.max());
    }
    if (kind.isFloating()) {
      return FLOATING.contains(name)
          ? new Value(type.unqualified())
          : FLOATING_COUNTS.contains(name)
              ? Value.constant(Type.INT, floatingCount(kind, name))
              : null;
    }
    return switch (kind) {
      case ENUM -> name.equals("min") || name.equals("max") ? extreme(type, name, at) : null;
      case SLICE, STATIC_ARRAY -> ofArray(type, object, name, at);
      case MAP -> ofMap(type, name);
      case VECTOR ->
          name.equals("array") ? Value.lvalue(type.next()) : ofArray(type.next(), object, name, at);
      case DELEGATE -> ofDelegate(type, name, at);
      case STRUCT, CLASS -> ofAggregate(type, object, name, at, scope);
      default -> null;
    };
  }

  private Value common(Type type, @Nullable Value object, String name) {
    Value value =
        switch (name) {
          case "init" ->
              Value.constant(
                  type, type.kind().isIntegral() && !type.kind().isCharacter() ? 0L : null);
          case "sizeof" -> Value.constant(Type.SIZE, sizeOf(type));
          case "alignof" ->
              Value.constant(Type.SIZE, type.isAggregate() ? null : r.aggregates.alignmentOf(type));
          case "offsetof" -> new Value(Type.SIZE);
          default -> {
            boolean known =
                name.equals("stringof") && (object == null || object.constant instanceof Long);
            yield known
                ? Value.of(object == null ? type.toString() : spelled(object))
                : Literals.unknownText();
          }
        };
    value.folded = true;
    value.narrowed = value.constant == null && value.type.equals(Type.SIZE);
    return value;
  }

  private static String spelled(Value number) {
    return number.constant + (number.type.is(Kind.ULONG) ? "LU" : "");
  }

  private @Nullable Long sizeOf(Type type) {
    try {
      return r.aggregates.sizeOf(type);
    } catch (Unresolved unknown) {
      return null;
    }
  }

  private static @Nullable Long floatingCount(Kind kind, String name) {
    int index = List.of(Kind.FLOAT, Kind.DOUBLE, Kind.REAL).indexOf(kind);
    long[] values =
        switch (name) {
          case "mant_dig" -> new long[] {24, 53, 64};
          case "dig" -> new long[] {6, 15, 18};
          case "max_exp" -> new long[] {128, 1024, 16384};
          case "min_exp" -> new long[] {-125, -1021, -16381};
          case "max_10_exp" -> new long[] {38, 308, 4932};
          default -> new long[] {-37, -307, -4931};
        };
    return index < 0 ? null : (Long) values[index];
  }

  private Value extreme(Type type, String name, int at) {
    Long best = null;
    for (Symbol member : r.declarer.all(((Enumeration) type.symbol()).members)) {
      if (!(r.declarations.reference((Variable) member, at) instanceof Value v
          && v.constant instanceof Long n)) {
        return new Value(type);
      }
      best = best == null ? n : name.equals("min") ? Math.min(best, n) : Math.max(best, n);
    }
    return Value.constant(type, best);
  }

  private @Nullable Value ofArray(Type type, @Nullable Value object, String name, int at) {
    switch (name) {
      case "length" -> {
        if (type.is(Kind.STATIC_ARRAY)) {
          return Value.constant(Type.SIZE, type.length() < 0 ? null : type.length());
        }
        Value length =
            Value.constant(Type.SIZE, object == null ? null : Constants.length(object.constant));
        length.resizes = type;
        if (object != null && !object.makers.isEmpty()) {
          object.usedAs("measured");
        }
        return length;
      }
      case "ptr" -> {
        Value pointer = new Value(type.next().pointer());
        if (type.is(Kind.SLICE)) {
          pointer.makers = List.of(r.body.construct(at, "array pointer"));
        }
        return pointer;
      }
      case "dup", "idup" -> {
        r.body.construct(at, "array duplication");
        r.lifetimes.copy(type.next(), at);
        Type element = type.next();
        boolean sheds = !r.aggregates.hasPointers(element) || !element.isAggregate();
        Value copy =
            new Value(
                (name.equals("idup")
                        ? element.qualified(Type.IMMUTABLE)
                        : sheds ? element.unqualified() : element)
                    .slice());
        copy.fresh = true;
        return copy;
      }
      default -> {
        return null;
      }
    }
  }

  private @Nullable Value ofDelegate(Type type, String name, int at) {
    if (name.equals("funcptr")) {
      r.body.construct(at, "delegate's function pointer");
      return Value.lvalue(type.withKind(Kind.FUNCTION_POINTER));
    }
    return name.equals("ptr") ? Value.lvalue(Type.VOID.pointer()) : null;
  }

  private @Nullable Value ofMap(Type type, String name) {
    if (name.equals("length")) {
      return new Value(Type.SIZE);
    }
    if (name.equals("remove")) {
      Signature.Slot key =
          new Signature.Slot(
              type.key().qualified(Type.CONST), Signature.Passing.LAZY, false, false);
      return new Value(
          Type.of(
              Kind.DELEGATE,
              new Signature(
                  List.of(key), Signature.Variadic.NO, Type.BOOL, false, Calls.HARMLESS)));
    }
    return null;
  }

  private @Nullable Meaning ofAggregate(
      Type type, @Nullable Value object, String name, int at, Scope scope) {
    Aggregate aggregate = type.aggregate();
    if (name.equals("tupleof")) {
      List<Variable> fields = r.aggregates.fieldsOf(aggregate);
      return Meaning.Sequence.of(
          object == null
              ? fields
              : fields.stream().map(field -> r.members.field(object, field, at)).toList());
    }
    if (type.is(Kind.CLASS) && (name.equals("__monitor") || name.equals("__vptr"))) {
      return Value.lvalue(Type.VOID.pointer());
    }
    if (type.is(Kind.CLASS) && name.equals("classinfo")) {
      return new Value(r.aggregates.objectClass("TypeInfo_Class", scope));
    }
    if (type.is(Kind.CLASS) && name.equals("outer") && aggregate.aggregate() != null) {
      return new Value(requireNonNull(aggregate.aggregate()).type());
    }
    if (object != null && type.is(Kind.CLASS) && aggregate.name.equals(name)) {
      return object;
    }
    for (Aggregate base :
        object == null ? Set.<Aggregate>of() : r.aggregates.ancestorsOf(aggregate)) {
      if (base.name.equals(name)) {
        return new Value(base.type().qualified(type.qualifiers()));
      }
    }
    return null;
  }
}
