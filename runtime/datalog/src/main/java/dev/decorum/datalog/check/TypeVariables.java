package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.util.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the types of one draft's variables. A variable has a set of possible kinds and,
 * once an atom binds it, the members that it may hold. Until then it fits any type of its kind, as
 * constants and the results of functors do.
 */
final class TypeVariables {
  static final int ANY_KIND = (1 << Kind.values().length) - 1;

  private final Draft draft;
  private final Partition sameType;
  private final Partition sameKind;
  private final int[] kinds;
  private final @Nullable BitSet[] members;

  /** The narrowest declared type that each class was held to. */
  private final @Nullable Type[] declared;

  TypeVariables(Draft draft) {
    this.draft = draft;
    int count = draft.terms.size();
    sameType = new Partition(count);
    sameKind = new Partition(count);
    kinds = new int[count];
    Arrays.fill(kinds, ANY_KIND);
    members = new BitSet[count];
    declared = new Type[count];
  }

  static int mask(Kind... kinds) {
    int mask = 0;
    for (Kind kind : kinds) {
      mask |= bit(kind);
    }
    return mask;
  }

  private static int bit(Kind kind) {
    return switch (kind) {
      case NUMBER -> 1;
      case UNSIGNED -> 2;
      case FLOAT -> 4;
      case SYMBOL -> 8;
      case RECORD -> 16;
      case ADT -> 32;
    };
  }

  /** Returns the first kind that is still possible, so a number where nothing says otherwise. */
  Kind kindOf(int variable) {
    for (Kind kind : Kind.values()) {
      if ((kinds[sameKind.find(variable)] & bit(kind)) != 0) {
        return kind;
      }
    }
    throw new IllegalStateException("a variable has no possible kind");
  }

  @Nullable Type typeOf(int variable) {
    return declared[sameType.find(variable)];
  }

  int classOf(int variable) {
    return sameType.find(variable);
  }

  /** {@code user} is what asks for the kinds, in words that "needs" can follow. */
  void requireKinds(int variable, int mask, Location at, String user) {
    if (!narrowKinds(variable, mask)) {
      throw clash(variable, at, user, describeKinds(mask));
    }
  }

  void requireKind(int variable, Type type, Location at, String user) {
    if (!narrowKinds(variable, bit(type.kind))) {
      throw clash(variable, at, user, type.name);
    }
  }

  /** Keeps only the values of the variable that {@code type} has. */
  void narrow(int variable, Type type, Location at, String user) {
    BitSet known = members[sameType.find(variable)];
    if (known != null && !known.intersects(type.members)) {
      throw clash(variable, at, user, type.name);
    }
    requireKind(variable, type, at, user);
    meet(sameType.find(variable), type.members, type);
  }

  /** Requires that {@code type} has every value of the variable. */
  void requireSubtype(int variable, Type type, Location at, String user) {
    BitSet known = members[sameType.find(variable)];
    if (known != null && !type.includes(known)) {
      throw clash(variable, at, user, type.name);
    }
  }

  void unifyKinds(int left, int right, Location at) {
    if (!narrowKinds(left, kinds[sameKind.find(right)])) {
      throw mismatch(left, right, at);
    }
    sameKind.join(left, right);
  }

  void unify(int left, int right, Location at) {
    BitSet ours = members[sameType.find(left)];
    BitSet theirs = members[sameType.find(right)];
    Type theirType = typeOf(right);
    if (ours != null && theirs != null && !ours.intersects(theirs)) {
      throw mismatch(left, right, at);
    }
    unifyKinds(left, right, at);
    sameType.join(left, right);
    if (theirs != null && theirType != null) {
      meet(sameType.find(left), theirs, theirType);
    }
  }

  private boolean narrowKinds(int variable, int mask) {
    int root = sameKind.find(variable);
    if ((kinds[root] & mask) == 0) {
      return false;
    }
    kinds[root] &= mask;
    return true;
  }

  private void meet(int root, BitSet others, Type type) {
    BitSet known = members[root];
    if (known == null || !type.includes(known)) {
      declared[root] = type;
    }
    BitSet common = (BitSet) others.clone();
    if (known != null) {
      common.and(known);
    }
    members[root] = common;
  }

  private Mistake clash(int variable, Location at, String user, String needed) {
    return new Mistake(
        at,
        "type clash: " + describe(variable) + ", but " + user + " needs " + needed,
        remedy(variable, needed));
  }

  private Mistake mismatch(int left, int right, Location at) {
    return new Mistake(
        at,
        "type clash: " + describe(left) + ", but " + describe(right),
        "give them one type, with as(value, Type) or a functor such as to_number or to_string");
  }

  private String remedy(int variable, String needed) {
    boolean castable = typeOf(variable) != null && !needed.contains(" ");
    return "check the order of the arguments, or convert the value with "
        + (castable ? "as(value, " + needed + ") or " : "")
        + "a functor such as to_number or to_string";
  }

  private String describe(int variable) {
    Type type = typeOf(variable);
    String name = type != null ? type.name : describeKinds(kinds[sameKind.find(variable)]);
    return draft.describe(variable) + " has type " + name;
  }

  private static String describeKinds(int mask) {
    List<String> names = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if ((mask & bit(kind)) != 0) {
        names.add(kind == Kind.ADT ? "algebraic" : kind.name().toLowerCase(Locale.ROOT));
      }
    }
    return String.join(" or ", names);
  }
}
