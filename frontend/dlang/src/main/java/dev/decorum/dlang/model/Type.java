package dev.decorum.dlang.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A type. Qualifiers are transitive, so an inner type always has those of the outer one.
 *
 * @param detail a static array's length, a map's key, a signature, or the type's symbol
 */
public record Type(Kind kind, int qualifiers, @Nullable Type inner, @Nullable Object detail)
    implements Meaning {
  public static final int CONST = 1;
  public static final int IMMUTABLE = 2;
  public static final int SHARED = 4;
  public static final int INOUT = 8;
  public static final int READ_ONLY = CONST | IMMUTABLE | INOUT;
  public static final int ALL = READ_ONLY | SHARED;

  /** The length of a static array that only running code could tell. */
  public static final long UNKNOWN_LENGTH = -1;

  public static final Type VOID = of(Kind.VOID);
  public static final Type BOOL = of(Kind.BOOL);
  public static final Type INT = of(Kind.INT);
  public static final Type SIZE = of(Kind.ULONG);
  public static final Type NORETURN = of(Kind.NORETURN);
  public static final Type UNKNOWN = of(Kind.UNKNOWN);
  public static final Type STRING = of(Kind.CHAR).qualified(IMMUTABLE).slice();

  public static Type of(Kind kind) {
    return new Type(kind, 0, null, null);
  }

  public static Type of(Kind kind, Object detail) {
    return new Type(kind, 0, null, detail);
  }

  /** Returns the bit of a qualifier, or 0 for any other word. */
  public static int qualifierOf(String word) {
    return switch (word) {
      case "const", "in" -> CONST;
      case "immutable" -> IMMUTABLE;
      case "shared" -> SHARED;
      case "inout" -> INOUT;
      default -> 0;
    };
  }

  public Type pointer() {
    return kind == Kind.FUNCTION
        ? withKind(Kind.FUNCTION_POINTER)
        : new Type(Kind.POINTER, 0, this, null);
  }

  public Type slice() {
    return new Type(Kind.SLICE, 0, this, null);
  }

  public Type array(long length) {
    return new Type(Kind.STATIC_ARRAY, qualifiers, this, length);
  }

  public Type mapFrom(Type key) {
    return new Type(Kind.MAP, 0, this, key);
  }

  public Type withKind(Kind other) {
    return new Type(other, qualifiers, inner, detail);
  }

  public Type qualified(int more) {
    if (more == 0 || kind == Kind.UNKNOWN) {
      return this;
    }
    int all = qualifiers | more;
    return new Type(
        kind,
        (all & IMMUTABLE) != 0 ? IMMUTABLE : all,
        inner == null ? null : inner.qualified(more),
        detail);
  }

  /** Removes qualifiers from the type itself, but not from what it points to. */
  public Type without(int bits) {
    if ((qualifiers & bits) == 0) {
      return this;
    }
    Type element = kind == Kind.STATIC_ARRAY ? next().without(bits) : inner;
    return new Type(kind, qualifiers & ~bits, element, detail);
  }

  public Type unqualified() {
    return without(ALL);
  }

  /** Removes all qualifiers, at every level. */
  public Type bare() {
    return new Type(kind, 0, inner == null ? null : inner.bare(), detail);
  }

  /** Replaces {@code inout} at every level. */
  public Type withInoutAs(int bits) {
    Type replaced =
        new Type(kind, qualifiers & ~INOUT, inner == null ? null : inner.withInoutAs(bits), detail);
    return has(INOUT) ? replaced.qualified(bits) : replaced;
  }

  public boolean has(int bits) {
    return (qualifiers & bits) != 0;
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean isArray() {
    return kind == Kind.SLICE || kind == Kind.STATIC_ARRAY;
  }

  public boolean isAggregate() {
    return kind == Kind.STRUCT || kind == Kind.CLASS;
  }

  public boolean isCallable() {
    return detail instanceof Signature;
  }

  /** Returns the element, the pointee, or a map's value. */
  public Type next() {
    return requireNonNull(inner);
  }

  public Type key() {
    return (Type) requireNonNull(detail);
  }

  public long length() {
    return (Long) requireNonNull(detail);
  }

  public Signature signature() {
    return (Signature) requireNonNull(detail);
  }

  public Symbol symbol() {
    return (Symbol) requireNonNull(detail);
  }

  public Aggregate aggregate() {
    return (Aggregate) symbol();
  }

  /** Spells the type as D does, with {@code names} for the types that have a symbol. */
  public String spell(java.util.function.Function<Type, String> names) {
    return spell(names, 0);
  }

  @Override
  public String toString() {
    return spell(type -> type.detail instanceof Symbol symbol ? symbol.label() : "?");
  }

  private String spell(java.util.function.Function<Type, String> names, int implied) {
    if (equals(STRING)) {
      return "string";
    }
    String text =
        switch (kind) {
          case POINTER -> next().spell(names, qualifiers) + "*";
          case SLICE -> next().spell(names, qualifiers) + "[]";
          case STATIC_ARRAY -> next().spell(names, qualifiers) + "[" + length() + "]";
          case MAP -> next().spell(names, qualifiers) + "[" + key().spell(names) + "]";
          case VECTOR -> "__vector(" + next().spell(names, qualifiers) + ")";
          case NULL -> "typeof(null)";
          case FUNCTION, FUNCTION_POINTER, DELEGATE ->
              names.apply(this).equals("?") ? signature().describe(kind) : names.apply(this);
          case STRUCT, CLASS, ENUM, LAMBDA, UNKNOWN -> names.apply(this);
          default -> kind.name().toLowerCase(Locale.ROOT);
        };
    for (String word : List.of("const", "inout", "shared", "immutable")) {
      text = (qualifiers & ~implied & qualifierOf(word)) != 0 ? word + "(" + text + ")" : text;
    }
    return text;
  }
}
