package dev.decorum.dlang.model;

import java.util.List;
import java.util.stream.Collectors;

/** The type of a function. Its attributes are whatever the rules find for {@code carrier}. */
public record Signature(
    List<Slot> parameters, Variadic variadic, Type result, boolean returnsRef, Carrier carrier) {

  /** How a function takes more arguments than it has parameters. */
  public enum Variadic {
    NO,
    /** The last parameter is an array, which they fill. */
    TYPESAFE,
    UNTYPED
  }

  /** How an argument is passed. */
  public enum Passing {
    VALUE,
    REF,
    OUT,
    LAZY
  }

  /** One parameter. */
  public record Slot(Type type, Passing passing, boolean isScope, boolean optional) {
    public boolean byReference() {
      return passing == Passing.REF || passing == Passing.OUT;
    }
  }

  String describe(Kind kind) {
    String keyword = kind == Kind.DELEGATE ? " delegate" : kind == Kind.FUNCTION ? "" : " function";
    return parameters.stream()
        .map(slot -> slot.type.toString())
        .collect(Collectors.joining(", ", result + keyword + "(", ")"));
  }
}
