package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Enumeration;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the traits that list what a symbol has. Each method returns null if it cannot tell. */
final class Reflection {
  private final Resolver r;

  Reflection(Resolver r) {
    this.r = r;
  }

  static @Nullable Meaning parentOf(Symbol symbol) {
    Instance instance = symbol.scope.instance;
    Symbol owner = symbol.scope.owner;
    if (instance != null && Objects.equals(instance.members.owner, owner)) {
      return null;
    }
    if (owner instanceof Function) {
      return Meaning.Overloads.of(List.of(owner));
    }
    return owner instanceof Aggregate aggregate
        ? aggregate.type()
        : new Namespace(symbol.scope.module.name, symbol.scope);
  }

  /** Returns the user-defined attributes, with those of the labels and blocks around it. */
  Meaning attributesOf(Symbol symbol) {
    List<Meaning> all = new ArrayList<>(valuesOf(symbol.modifiers.own(), symbol.scope));
    for (AttributeScope scope = symbol.modifiers.enclosing();
        scope != null && (scope.kind.equals("label") || scope.kind.equals("block"));
        scope = scope.parent) {
      all.addAll(0, valuesOf(scope.attributes, scope.names));
    }
    return Meaning.Sequence.of(all);
  }

  /** Returns the names of the members, unless the compiler adds some of its own. */
  @Nullable Meaning membersOf(Symbol symbol, boolean inherited) {
    Set<String> names = new LinkedHashSet<>();
    if (symbol instanceof Enumeration enumeration) {
      names.addAll(enumeration.members.table.keySet());
    } else if (symbol instanceof Aggregate aggregate && r.lifetimes.isPlain(aggregate.type())) {
      List<Aggregate> owners = new ArrayList<>(List.of(aggregate));
      owners.addAll(inherited ? r.aggregates.ancestorsOf(aggregate) : Set.of());
      for (Aggregate owner : owners) {
        List<Symbol> members = r.declarer.all(r.declarer.membersOf(owner));
        if (r.lookup.gapIn(owner.members) != null
            || members.stream().anyMatch(m -> m instanceof Alias alias && alias.undecided)) {
          return null;
        }
        members.stream()
            .filter(
                member ->
                    !member.name.equals(Decl.Function.INVARIANT)
                        && !member.name.equals(Decl.Function.UNITTEST))
            .sorted(Comparator.comparingInt(member -> member.at))
            .forEach(member -> names.add(Decl.Function.identifierOf(member.name)));
      }
    } else {
      return null;
    }
    return Meaning.Sequence.of(names.stream().map(Value::of).toList());
  }

  Truth isZeroInitialized(Type type) {
    if (type.is(Kind.STATIC_ARRAY)) {
      return isZeroInitialized(type.next());
    }
    Truth zero =
        type.is(Kind.ENUM)
            ? Truth.UNKNOWN
            : Truth.of(!type.kind().isFloating() && !type.kind().isCharacter());
    for (Variable field :
        type.is(Kind.STRUCT) ? r.aggregates.fieldsOf(type.aggregate()) : List.<Variable>of()) {
      boolean plain =
          field.overlap == null
              && (field.declaration == null || field.declaration.initializer() == null);
      zero =
          zero.and(
              plain
                  ? r.step(() -> isZeroInitialized(r.declarations.typeOf(field)))
                  : Truth.UNKNOWN);
    }
    return zero;
  }

  /** Whether an inherited abstract method is overridden is not looked into. */
  Truth isAbstract(Aggregate type) {
    Predicate<Aggregate> declares =
        c ->
            r.declarer.all(r.declarer.membersOf(c)).stream()
                .anyMatch(member -> member instanceof Function && member.modifiers.has("abstract"));
    return type.modifiers.has("abstract") || declares.test(type)
        ? Truth.YES
        : r.aggregates.ancestorsOf(type).stream().anyMatch(declares) ? Truth.UNKNOWN : Truth.NO;
  }

  private List<Meaning> valuesOf(List<Attribute> attributes, Scope scope) {
    return r.expressions.symbolic(
        attributes.stream().flatMap(attribute -> attribute.values().stream()).toList(), scope);
  }
}
