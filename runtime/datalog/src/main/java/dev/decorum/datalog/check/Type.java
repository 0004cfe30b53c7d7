package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A declared or primitive type, as a set of members. Each type other than a union or an alias has
 * one member of its own, and holds those of its subtypes. So subtyping is inclusion.
 */
final class Type {
  final String name;
  final Kind kind;

  /** The index of the type's {@link dev.decorum.datalog.ir.ValueType}. */
  final int layout;

  /** The name, then those of the aliases and supertypes above it. */
  final List<String> lineage = new ArrayList<>();

  final BitSet members = new BitSet();

  Type(String name, Kind kind, int layout) {
    this.name = name;
    this.kind = kind;
    this.layout = layout;
    lineage.add(name);
  }

  boolean includes(BitSet others) {
    for (int member = others.nextSetBit(0); member >= 0; member = others.nextSetBit(member + 1)) {
      if (!members.get(member)) {
        return false;
      }
    }
    return true;
  }
}
