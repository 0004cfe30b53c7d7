package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Found.Candidate;
import dev.decorum.swift.lookup.Symbol.Kind;
import dev.decorum.swift.lookup.Type.Nominal;
import dev.decorum.swift.syntax.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks names up through Swift's scopes: locals, generic parameters, members, file and module. */
public final class Names {
  private static final String ANY_FIXITY = "";

  private final ModuleIndex index;

  Names(ModuleIndex index) {
    this.index = index;
  }

  /** Looks up a name that stands alone in an expression. */
  public Found value(String name, Scope start) {
    return Operators.isOperator(name)
        ? operator(name, ANY_FIXITY, start)
        : unqualified(name, start, false);
  }

  /** Looks up a name that stands alone in a type. */
  public Found type(String name, Scope start) {
    return unqualified(name, start, true);
  }

  private Found unqualified(String name, Scope start, boolean typesOnly) {
    boolean deferred = false;
    boolean hasInstance = false;
    boolean open = index.unreadNames.contains(name);
    for (Scope scope = start; scope != null && scope != index.globals; scope = scope.parent) {
      List<Candidate> local = visible(scope.named(name), start, typesOnly);
      if (!local.isEmpty()) {
        return new Found(local, Types.UNKNOWN, false);
      }
      if (deferred && !typesOnly && scope.upcoming.contains(name)) {
        return Found.NOTHING;
      }
      deferred |= scope.deferred;
      for (Symbol self : scope.named("self")) {
        hasInstance |= !(self.type instanceof Type.Meta);
      }
      if (scope.type != null) {
        Found member = inType(scope, scope.type, name, hasInstance, typesOnly, start);
        if (!member.candidates().isEmpty() || (member.open() && isStandardMember(name))) {
          return member;
        }
        open |= !typesOnly && hasOpaqueAncestor(member.receiver(), start) && isVariable(name);
        open |=
            StandardLibrary.NESTED_TYPES.contains(name)
                && hasUnlistedMembers(member.receiver(), start);
        hasInstance = false;
      }
    }
    Found global =
        global(start.isForeign() ? index.library : index.globals, name, start, typesOnly);
    return new Found(global.candidates(), Types.UNKNOWN, open || global.open());
  }

  private Found inType(
      Scope body, TypeSymbol type, String name, boolean instance, boolean typesOnly, Scope user) {
    for (TypeSymbol level = type; level != null; level = level.owner()) {
      List<Candidate> parameters = visible(level.inner().named(name), user, true);
      if (!parameters.isEmpty()) {
        return new Found(parameters, Types.UNKNOWN, false);
      }
    }
    Type self = index.types().selfType(body);
    Found nested = nestedType(self, name, user);
    if (!nested.candidates().isEmpty()) {
      return nested;
    }
    if (type.name().equals(name) && !type.isProtocol() && (typesOnly || !type.isForeign())) {
      Candidate own = new Candidate(type, Types.declaredType(type).arguments());
      return new Found(List.of(own), Types.UNKNOWN, false);
    }
    if (typesOnly) {
      return new Found(List.of(), self, false);
    }
    Found member = member(instance ? self : new Type.Meta(self), name, user);
    // These two fall back on the free functions, whatever the type has.
    boolean extreme = name.equals("min") || name.equals("max");
    return extreme && member.candidates().isEmpty() ? new Found(List.of(), self, false) : member;
  }

  private Found global(Scope module, String name, Scope user, boolean typesOnly) {
    List<Candidate> candidates = visible(module.named(name), user, typesOnly);
    if (module != index.library && (candidates.isEmpty() || isFunction(candidates.get(0)))) {
      candidates.addAll(visible(index.library.named(name), user, typesOnly));
    }
    boolean open = !typesOnly && StandardLibrary.FUNCTIONS.contains(name);
    return new Found(candidates, Types.UNKNOWN, open);
  }

  /** Looks up {@code Swift.name}, or a name after that of this module. */
  public @Nullable Found inModule(String moduleName, String name, Scope user) {
    Scope module = index.module(moduleName);
    return module == null || !value(moduleName, user).candidates().isEmpty()
        ? null
        : global(module, name, user, false);
  }

  /** Looks up the functions that implement an operator, wherever they are declared. */
  public Found operator(String name, String fixity, Scope user) {
    List<Candidate> candidates = new ArrayList<>();
    for (Symbol function : index.operatorFunctions.getOrDefault(name, List.of())) {
      boolean unary = function.head().has("prefix") || function.head().has("postfix");
      boolean suits = unary ? function.head().has(fixity) : fixity.equals("infix");
      if ((suits || fixity.equals(ANY_FIXITY)) && function.isVisibleFrom(user)) {
        candidates.add(new Candidate(function, Map.of()));
      }
    }
    return new Found(candidates, Types.UNKNOWN, !index.ownOperators.contains(name));
  }

  /** Looks up a member of a value, or of a type if {@code receiver} is a metatype. */
  public Found member(Type receiver, String name, Scope user) {
    boolean onType = receiver instanceof Type.Meta;
    Type instance = receiver instanceof Type.Meta meta ? meta.instance() : receiver;
    Found all = members(instance, name, user);
    List<Candidate> suitable = new ArrayList<>(all.candidates().size());
    for (Candidate candidate : all.candidates()) {
      Symbol symbol = candidate.symbol();
      if (onType == (symbol.isStatic() || symbol.isType() || symbol.kind() == Kind.INITIALIZER)) {
        suitable.add(candidate);
      }
    }
    if (onType && suitable.isEmpty() && !all.open()) {
      // A method may be named on its type, to be applied to an instance later.
      suitable.addAll(all.candidates().stream().filter(Names::isFunction).toList());
    }
    Found found =
        new Found(suitable, onType ? new Type.Meta(all.receiver()) : all.receiver(), all.open());
    return found.isType() ? nestedType(instance, name, user) : found;
  }

  /** Looks up a type, an alias or a generic parameter that is a member of {@code base}. */
  Found nestedType(Type base, String name, Scope user) {
    if (base instanceof Nominal nominal) {
      Scope module = nominal.symbol().isOpaque() ? index.module(nominal.symbol().name()) : null;
      if (module != null) {
        return global(module, name, user, true);
      }
    }
    Found all = members(base, name, user);
    List<Candidate> types = new ArrayList<>(1);
    for (Candidate candidate : all.candidates()) {
      Symbol symbol = candidate.symbol();
      if (symbol.isType() && (types.isEmpty() || types.get(0).symbol().owner() == symbol.owner())) {
        types.add(candidate);
      }
    }
    boolean inherited = types.isEmpty() || isInProtocol(types.get(0).symbol());
    if (inherited && all.receiver() instanceof Nominal nominal) {
      for (Symbol parameter : nominal.symbol().inner().named(name)) {
        Type argument = nominal.arguments().getOrDefault(parameter, Types.UNKNOWN);
        return new Found(
            List.of(new Candidate(parameter, Map.of(parameter, argument))), all.receiver(), false);
      }
    }
    // On a concrete type, an associated type stands for a witness that the compiler infers.
    boolean inferred =
        !types.isEmpty()
            && types.get(0).symbol().kind() == Kind.ASSOCIATED_TYPE
            && !all.receiver().isAbstract();
    return new Found(types, all.receiver(), inferred);
  }

  private Found members(Type written, String name, Scope user) {
    Hierarchy hierarchy = index.hierarchy();
    Type type = hierarchy.reduce(index.types().defaulted(written), user);
    boolean concrete = type instanceof Nominal nominal && !nominal.symbol().isProtocol();
    List<Candidate> candidates = new ArrayList<>();
    boolean open = false;
    boolean required = false;
    boolean inheritsInitializers = true;
    for (Nominal ancestor : hierarchy.ancestry(type, user)) {
      TypeSymbol holder = ancestor.symbol();
      open |=
          holder.bringsUnlistedMembers() && !(name.equals("subscript") && holder.hasNoSubscripts());
      boolean inherited = inheritsInitializers;
      for (Symbol member : holder.members(name)) {
        if (member.kind() == Kind.INITIALIZER && holder.isClass()) {
          if (!inherited || (member.declaration == null && hasSuperclass(holder, user))) {
            continue;
          }
          inheritsInitializers &= member.head().has("convenience");
        }
        if (concrete && member.isRequirement() && !member.isForeign()) {
          required = true;
        } else if (member.isVisibleFrom(user)) {
          candidates.add(new Candidate(member, bindingsFor(type, ancestor, user)));
        }
      }
    }
    // The witness of a requirement may be synthesized, or be a member from another module.
    boolean unseen = index.unreadNames.contains(name) || (required && open && isForeign(type));
    // The real type behind a stand-in may have a member of the module's that is nearer.
    if (type instanceof Nominal nominal && nominal.symbol().isStandIn()) {
      candidates.removeIf(candidate -> !candidate.symbol().isForeign());
    }
    return new Found(candidates, type, unseen || (open && isStandardMember(name)));
  }

  private Map<Symbol, Type> bindingsFor(Type receiver, Nominal ancestor, Scope user) {
    if (ancestor.symbol().isProtocol()) {
      return Map.of(ancestor.symbol().self, receiver);
    }
    Nominal seen =
        receiver instanceof Nominal heir
            ? index.hierarchy().seenFrom(heir, ancestor, user)
            : ancestor;
    return seen.arguments();
  }

  /** Tells whether {@code name} on a {@code receiver} is one of the library's mutating methods. */
  public boolean isStandardMutator(Type receiver, String name, Scope user) {
    return StandardLibrary.MUTATORS.contains(name)
        && (index.hierarchy().hasValueSemantics(receiver, user) || receiver.is("Data"));
  }

  private boolean hasSuperclass(TypeSymbol type, Scope user) {
    Type own = Types.declaredType(type);
    return index.hierarchy().superclass(own, user).isKnown() || hasOpaqueAncestor(own, user);
  }

  private boolean hasOpaqueAncestor(Type type, Scope user) {
    Type instance = type instanceof Type.Meta meta ? meta.instance() : type;
    for (Nominal ancestor : index.hierarchy().ancestry(instance, user)) {
      if (ancestor.symbol().isOpaque() && !ancestor.symbol().isMarker()) {
        return true;
      }
    }
    return false;
  }

  private boolean hasUnlistedMembers(Type type, Scope user) {
    Type instance = type instanceof Type.Meta meta ? meta.instance() : type;
    return isForeign(instance)
        || index.hierarchy().ancestry(instance, user).stream()
            .anyMatch(
                ancestor -> ancestor.symbol().bringsUnlistedMembers() || ancestor.is("Strideable"));
  }

  private boolean isVariable(String global) {
    List<Symbol> declared = index.globals.named(global);
    return !declared.isEmpty() && declared.get(0).isVariable();
  }

  private static boolean isStandardMember(String name) {
    return StandardLibrary.MEMBERS.contains(name) || StandardLibrary.MUTATORS.contains(name);
  }

  static boolean isForeign(Type type) {
    return type instanceof Nominal nominal && nominal.symbol().isForeign();
  }

  static boolean isInProtocol(Symbol member) {
    TypeSymbol owner = member.owner();
    return owner != null && (owner.isProtocol() || owner.isMarker());
  }

  private static boolean isFunction(Candidate candidate) {
    return candidate.symbol().kind() == Kind.FUNCTION;
  }

  private static List<Candidate> visible(List<Symbol> symbols, Scope user, boolean typesOnly) {
    List<Candidate> candidates = new ArrayList<>(symbols.size());
    for (Symbol symbol : symbols) {
      if ((symbol.isType() || !typesOnly) && symbol.isVisibleFrom(user)) {
        candidates.add(new Candidate(symbol, Map.of()));
      }
    }
    return candidates;
  }
}
