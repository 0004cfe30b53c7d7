package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers questions about the bases, fields and layout of aggregates. */
public final class Aggregates {
  private static final int DEEPEST_FIELD = 64;

  private final Resolver r;

  Aggregates(Resolver r) {
    this.r = r;
  }

  /** Returns the direct bases, with the class first. */
  public List<Aggregate> basesOf(Aggregate aggregate) {
    return aggregate.isReference()
        ? aggregate.bases.get(aggregate.name, () -> bases(aggregate))
        : List.of();
  }

  /** Returns all direct and indirect bases, nearest first. */
  public Set<Aggregate> ancestorsOf(Aggregate aggregate) {
    Set<Aggregate> ancestors = new LinkedHashSet<>();
    for (Deque<Aggregate> open = new ArrayDeque<>(basesOf(aggregate)); !open.isEmpty(); ) {
      Aggregate next = open.remove();
      if (ancestors.add(next)) {
        open.addAll(basesOf(next));
      }
    }
    return ancestors;
  }

  /** Returns the fields in their order, and fails if there may be others. */
  public List<Variable> fieldsOf(Aggregate aggregate) {
    return aggregate.fields.get(aggregate.name, () -> fields(aggregate));
  }

  /** Returns the fields that are copied and destroyed with their aggregate, or all that matter. */
  List<Variable> ownedFieldsOf(Aggregate aggregate) {
    List<Variable> fields = new ArrayList<>();
    collectFields(r.declarer.membersOf(aggregate), false, fields);
    fields.removeIf(field -> field.overlap != null);
    return fields;
  }

  /** Returns a class of {@code object.d}. */
  Type objectClass(String name, Scope scope) {
    return r.types.asType(r.members.ofModule(new Namespace("object", scope), name));
  }

  @Nullable Aggregate superclassOf(Aggregate aggregate) {
    List<Aggregate> bases = basesOf(aggregate);
    return !bases.isEmpty() && bases.get(0).is("class") ? bases.get(0) : null;
  }

  /** Whether it has C++ linkage, so that a class is no {@code Object}. */
  boolean isForeign(Aggregate aggregate) {
    Aggregate base = superclassOf(aggregate);
    return base != null ? isForeign(base) : aggregate.modifiers.linkage().equals("C++");
  }

  boolean derives(Aggregate derived, Aggregate base) {
    return derived.equals(base)
        || (base.isReference() && derived.isReference() && ancestorsOf(derived).contains(base));
  }

  @Nullable String aliasThisOf(Aggregate aggregate) {
    r.lookup.expand(r.declarer.membersOf(aggregate), DeclaredNames.FIELDS);
    Aggregate base = aggregate.aliasThis == null ? superclassOf(aggregate) : null;
    return base == null ? aggregate.aliasThis : aliasThisOf(base);
  }

  /** Whether a value points to data. */
  boolean hasPointers(Type type) {
    return holds(type, Aggregates::isPointer, 0);
  }

  /** Whether a value points to data or to code. */
  boolean holdsAddresses(Type type) {
    return holds(type, part -> isPointer(part) || part.is(Kind.FUNCTION_POINTER), 0);
  }

  boolean hasInvariant(Type type) {
    return holds(
        type,
        part ->
            part.is(Kind.STRUCT)
                && !r.lookup.in(part.aggregate(), Decl.Function.INVARIANT).isEmpty(),
        0);
  }

  /** Whether a value's default state has a pointer that is initialized with {@code void}. */
  boolean hasVoidPointers(Type given) {
    Type type = r.declarations.base(given);
    if (type.is(Kind.STATIC_ARRAY)) {
      return hasVoidPointers(type.next());
    }
    try {
      return type.is(Kind.STRUCT)
          && r.step(() -> ownedFieldsOf(type.aggregate()).stream().anyMatch(this::leavesPointers));
    } catch (Unresolved unknown) {
      // Its lifetime is in doubt for the same reason.
      return false;
    }
  }

  private boolean leavesPointers(Variable field) {
    Expr initializer = field.declaration == null ? null : field.declaration.initializer();
    Type type = r.declarations.typeOf(field);
    return initializer == null
        ? hasVoidPointers(type)
        : initializer instanceof Expr.Keyword && holdsAddresses(type);
  }

  /** Whether a value is known to point to something that is not immutable. */
  public boolean viewsMutableData(Type type) {
    try {
      return holds(
          type,
          part ->
              isPointer(part) && !(part.inner() == null ? part : part.next()).has(Type.IMMUTABLE),
          0);
    } catch (Unresolved unknown) {
      return false;
    }
  }

  /** Whether a type is known to be a struct without fields. */
  public boolean isFieldless(Type type) {
    try {
      return type.is(Kind.STRUCT)
          && !type.aggregate().declaration.opaque()
          && fieldsOf(type.aggregate()).isEmpty();
    } catch (Unresolved unknown) {
      return false;
    }
  }

  /** Returns the size in bytes, or null for the layouts that are not modelled. */
  @Nullable Long sizeOf(Type given) {
    Type type = r.declarations.base(given);
    return switch (type.kind()) {
      case STATIC_ARRAY -> {
        Long element = sizeOf(type.next());
        yield element == null || type.length() < 0 ? null : (Long) (element * type.length());
      }
      case VECTOR -> sizeOf(type.next());
      case STRUCT -> r.step(() -> Optional.ofNullable(structSize(type.aggregate()))).orElse(null);
      case UNKNOWN, LAMBDA, FUNCTION -> null;
      default -> (Long) (long) type.kind().size();
    };
  }

  long alignmentOf(Type given) {
    Type type = r.declarations.base(given);
    if (type.is(Kind.STRUCT)) {
      long widest = 1;
      for (Variable field : fieldsOf(type.aggregate())) {
        widest = Math.max(widest, r.step(() -> alignmentOf(r.declarations.typeOf(field))));
      }
      return widest;
    }
    return type.is(Kind.STATIC_ARRAY)
        ? alignmentOf(type.next())
        : Math.max(1, Math.min(type.kind().size(), type.is(Kind.REAL) ? 16 : 8));
  }

  /** Whether a field holds pointers and shares memory with another. */
  boolean overlapsPointers(Variable field) {
    Variable.Overlap overlap = field.overlap;
    if (overlap == null || !holdsAddresses(r.declarations.typeOf(field))) {
      return false;
    }
    for (Variable other : fieldsOf(requireNonNull(field.aggregate()))) {
      if (other.overlap != null
          && other.overlap.union() == overlap.union()
          && other.overlap.branch() != overlap.branch()
          && mayReach(other, field)
          && mayReach(field, other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field in a union may end after another one starts. */
  private boolean mayReach(Variable field, Variable other) {
    Long size = sizeOf(r.declarations.typeOf(field));
    Long start = offsetInBranch(field);
    Long otherStart = offsetInBranch(other);
    return size == null || start == null || otherStart == null || start + size > otherStart;
  }

  private @Nullable Long offsetInBranch(Variable field) {
    long end = 0;
    for (Variable other : fieldsOf(requireNonNull(field.aggregate()))) {
      if (Objects.equals(other.overlap, field.overlap)) {
        Type type = r.declarations.typeOf(other);
        Long size = sizeOf(type);
        if (size == null || other.modifiers.has("align")) {
          return null;
        }
        end = roundUp(end, alignmentOf(type));
        if (other.equals(field)) {
          break;
        }
        end += size;
      }
    }
    return end;
  }

  private @Nullable Long structSize(Aggregate struct) {
    long end = 0;
    for (Variable field : fieldsOf(struct)) {
      Type type = r.declarations.typeOf(field);
      Long size = sizeOf(type);
      boolean simple =
          field.overlap == null || (struct.is("union") && field.overlap.branch() == field.at);
      if (size == null
          || !simple
          || field.modifiers.has("align")
          || struct.modifiers.has("align")) {
        return null;
      }
      end = struct.is("union") ? Math.max(end, size) : roundUp(end, alignmentOf(type)) + size;
    }
    return struct.scope.owner instanceof Function && !struct.modifiers.has("static")
        ? null
        : (Long) Math.max(1, roundUp(end, alignmentOf(struct.type())));
  }

  private static long roundUp(long offset, long alignment) {
    return (offset + alignment - 1) / alignment * alignment;
  }

  private static boolean isPointer(Type type) {
    return switch (type.kind()) {
      case POINTER, SLICE, MAP, CLASS, DELEGATE -> true;
      case STATIC_ARRAY -> type.next().is(Kind.VOID);
      default -> false;
    };
  }

  /** Whether a type, or any that a value of it has in place, is one that is wanted. */
  private boolean holds(Type given, Predicate<Type> wanted, int depth) {
    Type type = r.declarations.base(given);
    if (depth > DEEPEST_FIELD) {
      throw Unresolved.cycle(type.toString());
    }
    return wanted.test(type)
        || (type.is(Kind.STATIC_ARRAY) && holds(type.next(), wanted, depth))
        || (type.is(Kind.STRUCT)
            && fieldsOf(type.aggregate()).stream()
                .anyMatch(field -> holds(r.declarations.typeOf(field), wanted, depth + 1)));
  }

  private List<Aggregate> bases(Aggregate aggregate) {
    List<Aggregate> bases = new ArrayList<>();
    for (Meaning written : r.expressions.symbolic(aggregate.declaration.bases(), aggregate.scope)) {
      Type type = r.types.asType(written);
      if (!type.is(Kind.CLASS)) {
        throw Unresolved.mismatch("'" + type + "' is no class");
      }
      // This meets a cycle of bases while it is still being computed.
      r.step(() -> basesOf(type.aggregate()));
      bases.add(type.aggregate());
    }
    boolean root = aggregate.name.equals("Object") && aggregate.scope.module.name.equals("object");
    if (aggregate.is("class")
        && !root
        && !aggregate.modifiers.linkage().equals("C++")
        && (bases.isEmpty() || !bases.get(0).is("class"))) {
      Type object = objectClass("Object", aggregate.scope);
      if (object.is(Kind.CLASS)) {
        r.step(() -> basesOf(object.aggregate()));
        bases.add(0, object.aggregate());
      }
    }
    return bases;
  }

  private List<Variable> fields(Aggregate aggregate) {
    List<Variable> fields = new ArrayList<>();
    collectFields(r.declarer.membersOf(aggregate), true, fields);
    return fields;
  }

  private void collectFields(Scope scope, boolean all, List<Variable> fields) {
    r.lookup.expand(scope, DeclaredNames.FIELDS);
    if (scope.incomplete != null && (all || !scope.overlaidGap)) {
      throw scope.incomplete;
    }
    if (scope.plainGap != null && all) {
      throw scope.plainGap;
    }
    List<Variable> own = new ArrayList<>();
    for (List<Symbol> symbols : List.copyOf(scope.table.values())) {
      if (symbols.get(0) instanceof Variable field && field.storage == Variable.Storage.FIELD) {
        if (r.declarations.shapeOf(field) instanceof Meaning.Sequence parts) {
          parts.elements().forEach(part -> own.add((Variable) part));
        } else {
          own.add(field);
        }
      }
    }
    own.sort(Comparator.comparingInt(field -> field.at));
    fields.addAll(own);
    for (Scope mixin : List.copyOf(scope.mixins)) {
      r.step(
          () -> {
            collectFields(mixin, all, fields);
            return fields;
          });
    }
  }
}
