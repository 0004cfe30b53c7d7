package dev.decorum.swift.lookup;

import java.util.List;
import java.util.Map;

/** The type of a value, as far as the module's own source tells it. */
public sealed interface Type {
  enum Unknown implements Type {
    INSTANCE
  }

  /**
   * A declared type, or any value that conforms to a protocol.
   *
   * @param arguments by generic parameter, those of enclosing types too; missing if not written
   */
  record Nominal(TypeSymbol symbol, Map<Symbol, Type> arguments) implements Type {}

  /** A generic parameter, or the {@code Self} of a protocol. */
  record Variable(Symbol parameter) implements Type {}

  /** An associated type of a variable, such as {@code T.Element}. */
  record Dependent(Type base, String name) implements Type {}

  record Tuple(List<String> labels, List<Type> elements) implements Type {}

  record Function(List<Type> parameters, Type result) implements Type {}

  record Meta(Type instance) implements Type {}

  record Composition(List<Type> parts) implements Type {}

  /**
   * An expression that takes its type from the context.
   *
   * @param parts the types of a collection's first element, of its first key and value, or of a
   *     closure's parameters
   * @param member the name in an implicit member expression, if that is all there is to it
   */
  record Flexible(Form form, List<Type> parts, String member) implements Type {
    public Flexible(Form form) {
      this(form, List.of(), "");
    }
  }

  /** Each literal has a protocol that accepts it, and a type for when nothing else is asked. */
  enum Form {
    INTEGER("ExpressibleByIntegerLiteral", "Int"),
    FLOAT("ExpressibleByFloatLiteral", "Double"),
    STRING("ExpressibleByUnicodeScalarLiteral", "String"),
    BOOLEAN("ExpressibleByBooleanLiteral", "Bool"),
    ARRAY("ExpressibleByArrayLiteral", "Array"),
    DICTIONARY("ExpressibleByDictionaryLiteral", "Dictionary"),
    NIL("ExpressibleByNilLiteral", "Optional"),
    CLOSURE("", ""),
    MEMBER("", "");

    final String protocol;
    final String standard;

    Form(String protocol, String standard) {
      this.protocol = protocol;
      this.standard = standard;
    }
  }

  default boolean isKnown() {
    return this != Types.UNKNOWN;
  }

  default boolean isAbstract() {
    return this instanceof Variable || this instanceof Dependent;
  }

  /** Tells whether this is the standard library's type {@code name}. */
  default boolean is(String name) {
    return this instanceof Nominal nominal
        && nominal.symbol().isForeign()
        && nominal.symbol().name().equals(name);
  }

  /** Returns the generic argument at {@code index} of a nominal type. */
  default Type argument(int index) {
    if (this instanceof Nominal nominal && index < nominal.symbol().parameters.size()) {
      return nominal
          .arguments()
          .getOrDefault(nominal.symbol().parameters.get(index), Types.UNKNOWN);
    }
    return Types.UNKNOWN;
  }

  /** Returns what an optional holds, and any other type as it is. */
  default Type unwrapped() {
    return is("Optional") ? argument(0) : this;
  }

  /** Returns the name of one of the standard integer types, and else the empty string. */
  default String integerName() {
    if (this instanceof Nominal nominal && nominal.symbol().isStandardInteger()) {
      return nominal.symbol().name();
    }
    return "";
  }

  /** Returns this if it is one of the standard integer types, and else the unknown type. */
  default Type ifInteger() {
    return integerName().isEmpty() ? Types.UNKNOWN : this;
  }

  default boolean mayBeInteger() {
    return !isKnown() || isAbstract() || this instanceof Flexible || !integerName().isEmpty();
  }
}
