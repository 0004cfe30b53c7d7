package dev.decorum.dlang.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of an expression. Its fields are set as it is made, and not changed afterwards. */
public final class Value implements Meaning {
  public final Type type;
  public boolean lvalue;

  /** A {@link Long}, a {@link String} or a list of values, if it is known when compiling. */
  public @Nullable Object constant;

  /** The variable that the expression names. */
  public @Nullable Variable variable;

  /** The elements of an array literal, each of which converts on its own. */
  public @Nullable List<Value> elements;

  /** A string or function literal, whose type gives way to what is asked of it. */
  public boolean adaptable;

  /** Nothing else refers to it yet, so it converts to any qualifier. */
  public boolean fresh;

  /** An integer whose range may be narrower than its type. */
  public boolean narrowed;

  /** The literal, {@code new} or delegate that made it. Its use decides whether that allocates. */
  public List<Event> makers = List.of();

  /** The destructors that run for this temporary, unless it is moved somewhere. */
  public List<Event> cleanup = List.of();

  /** It is computed when compiling, although {@link #constant} may not know the result. */
  public boolean folded;

  /** It is written {@code a[]} or {@code a[i .. j]}, so that assigning to it copies elements. */
  public boolean sliced;

  /** For a {@code .length}, the type of the array that assigning to it resizes. */
  public @Nullable Type resizes;

  /** Where a lambda without types stands. */
  public int literalAt;

  /** What evaluating it as an argument does, which a {@code lazy} parameter puts off. */
  public List<Event> evaluation = List.of();

  /** For the address of an overloaded function, the types of all that it may be. */
  public List<Type> overloads = List.of();

  /** It is a slice of a static array that is a local, or a field of a struct. */
  public boolean borrowed;

  /** Why its type is unknown. */
  public @Nullable Unresolved failure;

  public Value(Type type) {
    this.type = type;
  }

  public static Value lvalue(Type type) {
    Value value = new Value(type);
    value.lvalue = true;
    return value;
  }

  public static Value constant(Type type, @Nullable Object constant) {
    Value value = new Value(type);
    value.constant = constant;
    return value;
  }

  public static Value of(Truth truth) {
    return constant(Type.BOOL, truth == Truth.UNKNOWN ? null : truth == Truth.YES ? 1L : 0L);
  }

  public static Value of(String text) {
    Value value = constant(Type.STRING, text);
    value.adaptable = true;
    return value;
  }

  public static Value size(long size) {
    return constant(Type.SIZE, size);
  }

  public static Value unknown(Unresolved cause) {
    Value value = new Value(Type.UNKNOWN);
    value.failure = cause.asConsequence();
    return value;
  }

  /** Returns this value, unless its type is unknown. */
  public Value known() {
    if (type.is(Kind.UNKNOWN)) {
      throw failure != null ? failure : Unresolved.because("an unknown type", "of an operand");
    }
    return this;
  }

  public boolean isFolded() {
    return folded || constant != null || (adaptable && type.isArray());
  }

  public Truth truth() {
    if (constant instanceof Long number) {
      return Truth.of(number != 0);
    }
    return type.is(Kind.NULL) ? Truth.NO : Truth.UNKNOWN;
  }

  /** Records what the value is used as. */
  public void usedAs(String use) {
    makers.forEach(event -> event.use = use);
  }
}
