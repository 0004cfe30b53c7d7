package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.Declaration.Head;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A struct, class, actor, enum or protocol, or a type of which only the name is known. */
public final class TypeSymbol extends Symbol {
  private static final Set<String> INTEGERS =
      Set.of(
          "Int", "Int8", "Int16", "Int32", "Int64", "Int128", "UInt", "UInt8", "UInt16", "UInt32",
          "UInt64", "UInt128");

  /** The members of the declaration and of all extensions. */
  final Map<String, List<Symbol>> members = new HashMap<>();

  final List<Symbol> extensions = new ArrayList<>(0);

  /** Stand-ins for the associated types that a protocol takes in angle brackets. */
  final List<Symbol> primaries = new ArrayList<>(0);

  /** The type that conforms, if this is a protocol. */
  final Symbol self;

  TypeSymbol(Head head, Scope scope) {
    super(Kind.TYPE, head, scope);
    inner().type = this;
    self = new Symbol(Kind.GENERIC_PARAMETER, headOf(head.name().spelled("Self")), inner());
  }

  List<Symbol> members(String name) {
    return members.getOrDefault(name, List.of());
  }

  boolean isProtocol() {
    return head().keyword().is("protocol");
  }

  boolean isClass() {
    return head().keyword().is("class") || head().keyword().is("actor");
  }

  boolean isEnum() {
    return head().keyword().is("enum");
  }

  /** Tells whether this comes from another module, and may be anything, even an alias. */
  boolean isOpaque() {
    return declaration == null;
  }

  /** Tells whether this is the outline's word for a type of which only some traits are known. */
  boolean isStandIn() {
    return isForeign() && name().startsWith("_Some");
  }

  /** Tells whether this may turn out to be some other type. */
  boolean isVague() {
    return isOpaque() || isStandIn();
  }

  boolean isMarker() {
    return isForeign() && StandardLibrary.MARKERS.contains(name());
  }

  /** Tells whether values of this type have members that neither the module nor the outline has. */
  boolean bringsUnlistedMembers() {
    return isForeign() && !isMarker() && !name().startsWith("ExpressibleBy");
  }

  /**
   * Tells whether this is a number, or a protocol of numbers, which the library gives no subscript.
   */
  boolean hasNoSubscripts() {
    return isForeign() && StandardLibrary.SCALARS.contains(name());
  }

  boolean isPointer() {
    return isForeign() && name().startsWith("Unsafe");
  }

  /** Tells whether arrays, strings, variables and other pointers convert to this by themselves. */
  boolean takesAddresses() {
    return isPointer() && !name().contains("Buffer");
  }

  boolean isStandardInteger() {
    return isForeign() && INTEGERS.contains(name());
  }
}
