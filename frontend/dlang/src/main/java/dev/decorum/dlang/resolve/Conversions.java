package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which implicit conversions exist. It records nothing; {@link Transfers} does. */
final class Conversions {
  private final Resolver r;

  Conversions(Resolver r) {
    this.r = r;
  }

  /** Whether a reference to something with these qualifiers may be seen with those. */
  static boolean qualifiersConvert(int from, int to) {
    if (from == to) {
      return true;
    }
    boolean weakens = (to & (Type.CONST | Type.INOUT)) != 0 && (to & Type.IMMUTABLE) == 0;
    return weakens && (from == Type.IMMUTABLE || (from & Type.SHARED) == (to & Type.SHARED));
  }

  static boolean sameParameters(List<Signature.Slot> left, List<Signature.Slot> right) {
    for (int i = 0; i < left.size() && left.size() == right.size(); i++) {
      Signature.Slot a = left.get(i);
      Signature.Slot b = right.get(i);
      if (a.passing() != b.passing() || !alike(a.type().unqualified(), b.type().unqualified())) {
        return false;
      }
    }
    return left.size() == right.size();
  }

  /** Whether two types are equal, but for the attributes of the function types in them. */
  static boolean alike(Type a, Type b) {
    if (a.kind() != b.kind() || a.qualifiers() != b.qualifiers()) {
      return false;
    }
    if (a.isCallable()) {
      return alike(a.signature().result(), b.signature().result())
          && sameParameters(a.signature().parameters(), b.signature().parameters())
          && sharedQualifiers(a).equals(sharedQualifiers(b));
    }
    return Objects.equals(a.detail(), b.detail())
        && (a.inner() == null || alike(a.next(), b.next()));
  }

  /** Returns the qualifiers of the parameters through which a function sees its caller's data. */
  private static List<Integer> sharedQualifiers(Type callable) {
    return callable.signature().parameters().stream()
        .filter(slot -> slot.byReference() || slot.type().is(Kind.CLASS))
        .map(slot -> slot.type().qualifiers())
        .toList();
  }

  /** Tells how a value converts, which may be better than its type does. */
  Match of(Value value, Type to) {
    Match byType = of(value.type, to);
    return byType.compareTo(Match.CONVERTED) >= 0 ? byType : byType.or(byValue(value, to));
  }

  Match of(Type from, Type to) {
    if (from.is(Kind.UNKNOWN) || to.is(Kind.UNKNOWN)) {
      return Match.MAYBE;
    }
    if (alike(from, to)) {
      return Match.EXACT;
    }
    if (from.kind() == to.kind() && copies(from, to)) {
      return Match.QUALIFIED;
    }
    return switch (from.kind()) {
      case NORETURN -> Match.CONVERTED;
      case ENUM ->
          of(
                  r.declarations
                      .declaredBase((Enumeration) from.symbol())
                      .qualified(from.qualifiers()),
                  to)
              .and(Match.CONVERTED);
      case NULL -> Match.converted(isNullable(to));
      case POINTER -> Match.converted(to.is(Kind.POINTER) && pointsAlike(from.next(), to.next()));
      case SLICE, STATIC_ARRAY -> array(from, to);
      case FUNCTION_POINTER, DELEGATE -> callable(from, to);
      case STRUCT, CLASS -> aggregate(from, to);
      default -> Match.converted(widens(from.kind(), to.kind()));
    };
  }

  /** Whether a reference to {@code from} may be used as one to {@code to}. */
  boolean aliases(Type from, Type to) {
    if (from.kind() != to.kind() || !qualifiersConvert(from.qualifiers(), to.qualifiers())) {
      return false;
    }
    if (from.inner() == null) {
      return alike(from.unqualified(), to.unqualified());
    }
    boolean sized = from.is(Kind.STATIC_ARRAY) && (from.length() < 0 || to.length() < 0);
    return (sized || Objects.equals(from.detail(), to.detail()))
        && ((to.has(Type.READ_ONLY) || from.is(Kind.STATIC_ARRAY))
            ? aliases(from.next(), to.next())
            : (alike(from.next().withInoutAs(0), to.next().withInoutAs(0))
                || to.next().has(Type.INOUT)));
  }

  /** Returns the type of {@code c ? a : b}. */
  Type common(Value a, Value b) {
    if (a.type.isCallable()
        && b.type.isCallable()
        && !a.type.signature().carrier().equals(b.type.signature().carrier())) {
      Signature first = a.type.signature();
      return Type.of(
          b.type.is(Kind.DELEGATE) ? Kind.DELEGATE : a.type.kind(),
          new Signature(
              first.parameters(),
              first.variadic(),
              first.result(),
              first.returnsRef(),
              Carrier.Either.of(first.carrier(), b.type.signature().carrier())));
    }
    if (alike(a.type, b.type) || b.type.is(Kind.NORETURN)) {
      return a.type;
    }
    Type left = r.declarations.base(a.type);
    Type right = r.declarations.base(b.type);
    if (alike(a.type.unqualified(), b.type.unqualified()) && !r.aggregates.hasPointers(left)) {
      return a.type.unqualified();
    }
    if (left.kind().isArithmetic() && right.kind().isArithmetic()) {
      boolean characters = left.kind().isCharacter() && right.kind().isCharacter();
      return Type.of(
          left.is(right.kind())
              ? left.kind()
              : characters ? Kind.DCHAR : arithmetic(left.kind(), right.kind()));
    }
    List<Type> options = new ArrayList<>(List.of(a.type, b.type));
    if (left.is(Kind.CLASS) && right.is(Kind.CLASS)) {
      r.aggregates.ancestorsOf(left.aggregate()).forEach(base -> options.add(base.type()));
    } else if (left.isArray()) {
      options.add(left.next().slice());
    }
    Stream.of(left, right).map(this::aliasedType).filter(Objects::nonNull).forEach(options::add);
    for (Type option : List.copyOf(options)) {
      options.add(
          option.bare().qualified(Type.CONST).without(option.inner() == null ? 0 : Type.CONST));
    }
    for (Type option : options) {
      if (of(a, option).truth().and(of(b, option).truth()) == Truth.YES) {
        return option;
      }
    }
    throw Unresolved.because(
        "an unknown type", "that is common to '" + a.type + "' and '" + b.type + "'");
  }

  static Kind promoted(Kind kind) {
    return kind == Kind.DCHAR
        ? Kind.UINT
        : kind.isIntegral() && kind.size() < Integer.BYTES ? Kind.INT : kind;
  }

  static Kind arithmetic(Kind left, Kind right) {
    Kind a = promoted(left);
    Kind b = promoted(right);
    return a.compareTo(b) >= 0 ? a : b;
  }

  static boolean isNullable(Type type) {
    return switch (type.kind()) {
      case POINTER, SLICE, MAP, CLASS, DELEGATE, FUNCTION_POINTER, NULL -> true;
      default -> false;
    };
  }

  private Match byValue(Value value, Type to) {
    if (value.overloads.size() > 1) {
      return value.overloads.stream().map(type -> of(type, to)).reduce(Match.NO, Match::or);
    }
    Type from = r.declarations.base(value.type);
    if (from.kind().isIntegral() && to.kind().isIntegral()) {
      if (value.constant instanceof Long n) {
        boolean wide = from.is(Kind.ULONG) && n < 0;
        return Match.converted(!wide && n >= to.kind().min() && n <= to.kind().max());
      }
      return value.narrowed ? Match.MAYBE : Match.NO;
    }
    if (from.is(Kind.LAMBDA) || (value.adaptable && from.isCallable())) {
      return r.lambdas.match(value, to);
    }
    if (value.elements != null && (to.isArray() || to.is(Kind.VECTOR))) {
      Match match =
          to.is(Kind.STATIC_ARRAY) && to.length() >= 0 && to.length() != value.elements.size()
              ? Match.NO
              : Match.CONVERTED;
      for (Value element : value.elements) {
        match = match.and(of(element, to.next()));
      }
      return match;
    }
    if (value.fresh && from.is(Kind.MAP) && to.is(Kind.MAP) && !value.makers.isEmpty()) {
      return of(from.key(), to.key())
          .and(of(from.next(), to.next()))
          .and(Match.CONVERTED)
          .or(Match.MAYBE);
    }
    if (value.adaptable
        && from.is(Kind.SLICE)
        && to.inner() != null
        && to.next().kind().isCharacter()) {
      return Match.converted(
          to.is(Kind.STATIC_ARRAY) || (!to.is(Kind.MAP) && to.next().has(Type.READ_ONLY)));
    }
    if (from.is(Kind.SLICE) && to.is(Kind.STATIC_ARRAY) && value.narrowed) {
      return Match.MAYBE;
    }
    return value.fresh ? of(from.bare(), to.bare()).and(Match.QUALIFIED) : Match.NO;
  }

  /** Whether a copy of {@code from} may have other qualifiers, as {@code to} does. */
  private boolean copies(Type from, Type to) {
    return switch (from.kind()) {
      case POINTER, SLICE -> aliases(from.next(), to.next());
      case MAP -> alike(from.key().bare(), to.key().bare()) && aliases(from.next(), to.next());
      case STATIC_ARRAY ->
          (from.length() == to.length() || from.length() < 0 || to.length() < 0)
              && from.next().is(to.next().kind())
              && copies(from.next(), to.next());
      case STRUCT, CLASS, ENUM ->
          from.symbol().equals(to.symbol())
              && (qualifiersConvert(from.qualifiers(), to.qualifiers())
                  || (from.is(Kind.ENUM) && r.declarations.base(from).is(Kind.SLICE))
                  || (from.is(Kind.STRUCT)
                      ? copiesFields(from, to)
                      : !r.aggregates.hasPointers(from)));
      default -> alike(from.bare(), to.bare());
    };
  }

  private boolean copiesFields(Type from, Type to) {
    for (Variable field : r.aggregates.ownedFieldsOf(from.aggregate())) {
      Type type = r.declarations.typeOf(field);
      if (r.step(() -> of(type.qualified(from.qualifiers()), type.qualified(to.qualifiers())))
          == Match.NO) {
        return false;
      }
    }
    return true;
  }

  private boolean pointsAlike(Type from, Type to) {
    return qualifiersConvert(from.qualifiers(), to.qualifiers())
        && (to.is(Kind.VOID)
            || (from.is(Kind.CLASS)
                && to.is(Kind.CLASS)
                && to.has(Type.READ_ONLY)
                && r.aggregates.derives(from.aggregate(), to.aggregate())));
  }

  private Match array(Type from, Type to) {
    return Match.converted(
        (to.is(Kind.SLICE)
                && (aliases(from.next(), to.next()) || pointsAlike(from.next(), to.next())))
            || (to.is(Kind.VECTOR) && alike(from.bare(), to.next().bare())));
  }

  private Match callable(Type from, Type to) {
    if (from.is(Kind.FUNCTION_POINTER) && to.is(Kind.POINTER)) {
      return Match.converted(to.next().is(Kind.VOID));
    }
    return from.kind() == to.kind() ? signature(from.signature(), to.signature()) : Match.NO;
  }

  /** Whether a function may stand in for another, leaving attributes aside. */
  Match signature(Signature from, Signature to) {
    if (from.parameters().size() != to.parameters().size()) {
      return Match.NO;
    }
    for (int i = 0; i < from.parameters().size(); i++) {
      Signature.Slot taken = from.parameters().get(i);
      Signature.Slot given = to.parameters().get(i);
      if (taken.passing() != given.passing()
          || (!(given.type().is(Kind.DELEGATE) && of(given.type(), taken.type()) != Match.NO)
              && of(given.type(), taken.type()).compareTo(Match.QUALIFIED) < 0)) {
        return Match.NO;
      }
    }
    return Match.converted(isCovariant(from.result(), to.result()));
  }

  boolean isCovariant(Type from, Type to) {
    Match match = of(from, to);
    return match.compareTo(Match.QUALIFIED) >= 0
        || (match == Match.CONVERTED
            && (from.is(Kind.CLASS) || from.is(Kind.NULL) || from.is(Kind.NORETURN)));
  }

  private Match aggregate(Type from, Type to) {
    if (from.is(Kind.CLASS)
        && to.is(Kind.CLASS)
        && r.aggregates.derives(from.aggregate(), to.aggregate())) {
      return Match.converted(qualifiersConvert(from.qualifiers(), to.qualifiers()));
    }
    Type inner = aliasedType(from);
    return inner == null ? Match.NO : r.step(() -> of(inner, to)).and(Match.CONVERTED);
  }

  /** Returns the type that {@code alias this} converts to, or null. */
  @Nullable Type aliasedType(Type type) {
    if (!type.isAggregate() || r.aggregates.aliasThisOf(type.aggregate()) == null) {
      return null;
    }
    try {
      Aggregate aggregate = type.aggregate();
      Optional<Value> inner =
          r.aside(
              () ->
                  Optional.ofNullable(
                      r.members.aliasThis(Value.lvalue(type), aggregate.at, aggregate.members)));
      return inner.map(value -> value.type).filter(t -> !t.bare().equals(type.bare())).orElse(null);
    } catch (Unresolved failure) {
      return failure.isError() ? null : Type.UNKNOWN;
    }
  }

  private static boolean widens(Kind from, Kind to) {
    if (from.isIntegral() && to.isIntegral()) {
      return to != Kind.BOOL && to.size() >= from.size();
    }
    return from.isArithmetic()
        && to.isFloating()
        && (to.compareTo(Kind.REAL) <= 0) == (from.compareTo(Kind.REAL) <= 0);
  }
}
