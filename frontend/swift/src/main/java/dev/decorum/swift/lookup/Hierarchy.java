package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Scope.Constraint;
import dev.decorum.swift.lookup.Type.Nominal;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Requirement;
import dev.decorum.swift.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Knows what types inherit and conform to, and what generic code may assume of its parameters. */
public final class Hierarchy {
  /** Inheritance that goes deeper than this is taken to go on in another module. */
  private static final int MOST_ANCESTORS = 256;

  private final ModuleIndex index;
  private final Map<TypeSymbol, List<Nominal>> parents = new HashMap<>();
  private final Map<TypeSymbol, List<Nominal>> ancestors = new HashMap<>();
  private int resolving;

  Hierarchy(ModuleIndex index) {
    this.index = index;
  }

  /** Drops what was learnt before all extensions were known. */
  void forget() {
    parents.clear();
    ancestors.clear();
  }

  /** Returns the types whose members a value of {@code type} has, nearest first. */
  List<Nominal> ancestry(Type type, Scope scope) {
    if (type instanceof Nominal nominal) {
      return ancestry(nominal.symbol());
    }
    Map<TypeSymbol, Nominal> all = new LinkedHashMap<>();
    for (Type bound : boundsOf(type, scope)) {
      for (Nominal part : nominalsOf(bound)) {
        for (Nominal ancestor : ancestry(part.symbol())) {
          boolean isClass = ancestor.symbol().isClass();
          all.putIfAbsent(ancestor.symbol(), isClass ? seenFrom(part, ancestor, scope) : ancestor);
        }
      }
    }
    return new ArrayList<>(all.values());
  }

  /** Returns {@code ancestor} with the generic arguments that {@code heir} gives it. */
  Nominal seenFrom(Nominal heir, Nominal ancestor, Scope scope) {
    if (heir.symbol() == ancestor.symbol()) {
      return heir;
    }
    Map<Symbol, Type> known = new HashMap<>(heir.arguments());
    for (Symbol parameter : heir.symbol().parameters) {
      known.putIfAbsent(parameter, Types.UNKNOWN);
    }
    return index.types().substitute(ancestor, known, scope) instanceof Nominal seen
        ? seen
        : new Nominal(ancestor.symbol(), Map.of());
  }

  private List<Nominal> ancestry(TypeSymbol type) {
    List<Nominal> cached = ancestors.get(type);
    if (cached != null) {
      return cached;
    }
    List<Nominal> all = new ArrayList<>(List.of(Types.declaredType(type)));
    for (int i = 0; i < all.size(); i++) {
      if (all.size() > MOST_ANCESTORS) {
        all.add(index.standard("Unlisted"));
        break;
      }
      for (Nominal parent : parentsOf(all.get(i).symbol())) {
        if (!contains(all, parent.symbol())) {
          all.add(seenFrom(all.get(i), parent, type.inner()));
        }
      }
    }
    if (resolving == 0) {
      ancestors.put(type, all);
    }
    return all;
  }

  private List<Nominal> parentsOf(TypeSymbol type) {
    List<Nominal> direct = parents.get(type);
    if (direct != null || resolving > MOST_ANCESTORS) {
      return direct == null ? List.of() : direct;
    }
    // The names of the parents are looked up in the type, which asks for its parents again.
    parents.put(type, List.of());
    resolving++;
    direct = new ArrayList<>();
    if (type.declaration instanceof Declaration.Nominal nominal) {
      addParents(nominal.inherited(), type.inner(), direct);
      if (type.isEnum() && !type.isForeign()) {
        addImpliedParents(type, direct);
      }
      for (Requirement requirement : nominal.generics().requirements()) {
        if (requirement.subject() instanceof TypeSyntax.Named self && self.name().is("Self")) {
          addParents(List.of(requirement.bound()), type.inner(), direct);
        }
      }
    }
    for (Symbol extension : type.extensions) {
      if (extension.declaration instanceof Declaration.Extension syntax) {
        addParents(syntax.inherited(), extension.inner(), direct);
      }
    }
    resolving--;
    parents.put(type, direct);
    return direct;
  }

  private void addImpliedParents(TypeSymbol enumeration, List<Nominal> direct) {
    if (rawType(enumeration).isKnown()) {
      direct.add(index.standard("RawRepresentable"));
    }
    if (enumeration.children.stream()
        .noneMatch(member -> member.kind() == Symbol.Kind.CASE && member.takesArguments())) {
      direct.add(index.standard("Hashable"));
    }
  }

  /** Returns the type of the raw values of an enum, if it certainly has any. */
  Type rawType(TypeSymbol enumeration) {
    if (enumeration.declaration instanceof Declaration.Nominal syntax
        && !syntax.inherited().isEmpty()
        && index.types().resolve(syntax.inherited().get(0), enumeration.scope())
            instanceof Nominal first
        && !first.symbol().isProtocol()
        && !first.symbol().isOpaque()) {
      return first;
    }
    return Types.UNKNOWN;
  }

  private void addParents(List<TypeSyntax> written, Scope scope, List<Nominal> direct) {
    for (TypeSyntax syntax : written) {
      for (Nominal parent : nominalsOf(index.types().resolve(syntax, scope))) {
        TypeSymbol symbol = parent.symbol();
        boolean rawValue = !symbol.isProtocol() && !symbol.isClass() && !symbol.isOpaque();
        if (!rawValue && !parent.is("Any")) {
          direct.add(parent);
        }
      }
    }
  }

  private static List<Nominal> nominalsOf(Type type) {
    List<Nominal> nominals = new ArrayList<>(1);
    if (type instanceof Nominal nominal) {
      nominals.add(nominal);
    } else if (type instanceof Type.Composition composition) {
      for (Type part : composition.parts()) {
        nominals.addAll(nominalsOf(part));
      }
    }
    return nominals;
  }

  private List<Type> boundsOf(Type type, Scope scope) {
    if (!type.isAbstract()) {
      return List.of(type);
    }
    List<Type> bounds = new ArrayList<>();
    for (Constraint constraint : constraints(scope)) {
      if (!constraint.sameType() && constraint.subject().equals(type)) {
        bounds.add(constraint.bound());
      }
    }
    if (type instanceof Type.Variable variable) {
      TypeSymbol owner = variable.parameter().owner();
      if (owner != null && owner.self == variable.parameter()) {
        bounds.add(new Nominal(owner, Map.of()));
      }
    } else if (type instanceof Type.Dependent dependent) {
      // What protocols require in their `where` clauses is not followed.
      bounds.add(index.standard("Unlisted"));
      for (Nominal protocol : ancestry(dependent.base(), scope)) {
        for (Symbol member : protocol.symbol().members(dependent.name())) {
          if (member.declaration instanceof Declaration.Alias alias) {
            bounds.addAll(
                index.types().resolveAll(alias.inherited(), member.scope(), Types.Mentions.NONE));
          }
        }
      }
    }
    return bounds;
  }

  /** Returns the generic requirements in force in {@code scope}. */
  List<Constraint> constraints(Scope scope) {
    if (scope.constraints != null) {
      return scope.constraints;
    }
    List<Constraint> outer = scope.parent == null ? List.of() : constraints(scope.parent);
    Symbol extension = scope.type == null || scope.type == scope.owner ? null : scope.owner;
    scope.constraints = outer;
    if (extension == null && scope.requirements.isEmpty()) {
      return outer;
    }
    // Later requirements may need earlier ones, so the list is in use while it grows.
    List<Constraint> all = new ArrayList<>(outer);
    scope.constraints = all;
    if (extension != null && scope.type != null) {
      all.addAll(constraints(scope.type.inner()));
      if (extension.type instanceof Nominal extended) {
        for (Symbol parameter : scope.type.parameters) {
          Type argument = extended.arguments().get(parameter);
          if (argument != null && argument.isKnown()) {
            all.add(new Constraint(new Type.Variable(parameter), true, argument));
          }
        }
      }
    }
    for (Requirement requirement : scope.requirements) {
      Type subject = index.types().resolve(requirement.subject(), scope);
      Type bound = index.types().resolve(requirement.bound(), scope);
      all.add(new Constraint(subject, requirement.sameType(), bound));
      if (subject.isAbstract() && !requirement.sameType()) {
        nominalsOf(bound).forEach(protocol -> addPrimaries(subject, protocol, all));
      }
    }
    return all;
  }

  /** {@code T: Sequence<Int>} also requires {@code T.Element == Int}. */
  private static void addPrimaries(Type subject, Nominal protocol, List<Constraint> all) {
    for (Symbol primary : protocol.symbol().primaries) {
      Type argument = protocol.arguments().get(primary);
      if (argument != null) {
        all.add(new Constraint(new Type.Dependent(subject, primary.name()), true, argument));
      }
    }
  }

  /** Returns the concrete type that a requirement such as {@code Element == Int} gives a type. */
  public Type reduce(Type type, Scope scope) {
    if (type.isAbstract()) {
      for (Constraint constraint : constraints(scope)) {
        if (constraint.sameType()
            && constraint.subject().equals(type)
            && !constraint.bound().isAbstract()) {
          return constraint.bound();
        }
      }
    }
    return type;
  }

  /** Tells whether values of {@code type} have the members of {@code ancestor}. */
  Fit inherits(Type type, TypeSymbol ancestor, Scope scope) {
    if (ancestor.isForeign() && ancestor.name().equals("Any")) {
      return Fit.CONVERTED;
    }
    List<Nominal> all = ancestry(type, scope);
    if (contains(all, ancestor)) {
      return Fit.CONVERTED;
    }
    boolean settled =
        type instanceof Type.Tuple
            || type instanceof Type.Function
            || (type instanceof Type.Variable && !hasEqualities(scope))
            || (type instanceof Nominal nominal && !nominal.symbol().isVague());
    if (!settled || ancestor.isOpaque() || ancestor.isMarker()) {
      return Fit.POSSIBLE;
    }
    for (Nominal each : all) {
      if (ancestor.isForeign() && each.symbol().isOpaque() && !each.symbol().isMarker()) {
        return Fit.POSSIBLE;
      }
    }
    return Fit.NONE;
  }

  boolean hasEqualities(Scope scope) {
    for (Constraint constraint : constraints(scope)) {
      if (constraint.sameType()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a change to a member of a {@code type} is certainly a change to the value. */
  public boolean hasValueSemantics(Type type, Scope scope) {
    Type reduced = reduce(type, scope);
    if (reduced instanceof Type.Tuple) {
      return true;
    }
    if (reduced instanceof Nominal nominal && !nominal.symbol().isProtocol()) {
      TypeSymbol symbol = nominal.symbol();
      return !symbol.isClass() && !symbol.isVague() && !symbol.isPointer();
    }
    List<Nominal> all = ancestry(reduced, scope);
    for (Nominal each : all) {
      TypeSymbol symbol = each.symbol();
      if (symbol.isClass() || each.is("AnyObject") || (symbol.isOpaque() && !symbol.isMarker())) {
        return false;
      }
    }
    return !all.isEmpty();
  }

  public boolean isOptionSet(Type type, Scope scope) {
    return contains(ancestry(type, scope), index.standard("OptionSet").symbol());
  }

  public Type superclass(Type type, Scope scope) {
    if (type instanceof Nominal heir) {
      for (Nominal parent : parentsOf(heir.symbol())) {
        if (parent.symbol().isClass()) {
          return seenFrom(heir, parent, scope);
        }
      }
    }
    return Types.UNKNOWN;
  }

  static boolean contains(List<Nominal> types, TypeSymbol wanted) {
    for (Nominal type : types) {
      if (type.symbol() == wanted) {
        return true;
      }
    }
    return false;
  }
}
