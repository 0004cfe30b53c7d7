package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Type.Nominal;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves written types, and carries generic arguments through them. */
public final class Types {
  // In `Type` itself, these would let two threads that initialize its classes wait for each other.
  public static final Type UNKNOWN = Type.Unknown.INSTANCE;
  public static final Type VOID = new Type.Tuple(List.of(), List.of());

  /** Hears of each declaration that a written type names. */
  public interface Mentions {
    Mentions NONE = (name, symbols) -> {};

    void mention(Name name, List<Symbol> symbols);
  }

  /** Aliases may be circular, or double a type's size at each step. Past these it is unknown. */
  private static final int DEEPEST_ALIAS = 32;

  private static final int LARGEST_TYPE = 128;

  private final ModuleIndex index;
  private int depth;

  Types(ModuleIndex index) {
    this.index = index;
  }

  public Type resolve(@Nullable TypeSyntax syntax, Scope scope) {
    return resolve(syntax, scope, Mentions.NONE);
  }

  public Type resolve(@Nullable TypeSyntax syntax, Scope scope, Mentions mentions) {
    if (syntax instanceof TypeSyntax.Named named) {
      return named(named, scope, mentions);
    }
    if (syntax instanceof TypeSyntax.Sugared sugar) {
      return index.standard(
          sugar.name(), resolveAll(sugar.arguments(), scope, mentions).toArray(new Type[0]));
    }
    if (syntax instanceof TypeSyntax.Tuple tuple) {
      List<Type> elements = resolveAll(tuple.elements(), scope, mentions);
      return elements.size() == 1 ? elements.get(0) : new Type.Tuple(tuple.labels(), elements);
    }
    if (syntax instanceof TypeSyntax.Function function) {
      resolve(function.thrown(), scope, mentions);
      return new Type.Function(
          resolveAll(function.parameters(), scope, mentions),
          resolve(function.result(), scope, mentions));
    }
    if (syntax instanceof TypeSyntax.Composition composition) {
      return new Type.Composition(resolveAll(composition.parts(), scope, mentions));
    }
    if (syntax instanceof TypeSyntax.Marked marked) {
      Type type = resolve(marked.type(), scope, mentions);
      return switch (marked.mark()) {
        case "~" -> index.standard("Any");
        case "each", "repeat" -> UNKNOWN;
        default -> type;
      };
    }
    return UNKNOWN;
  }

  public List<Type> resolveAll(List<TypeSyntax> list, Scope scope, Mentions mentions) {
    List<Type> types = new ArrayList<>(list.size());
    for (TypeSyntax syntax : list) {
      types.add(resolve(syntax, scope, mentions));
    }
    return types;
  }

  private Type named(TypeSyntax.Named named, Scope scope, Mentions mentions) {
    String name = named.name().text();
    List<Type> arguments = resolveAll(named.arguments(), scope, mentions);
    Found found;
    Type missing;
    if (named.base() == null) {
      if (name.equals("Self") || name.equals("_")) {
        return name.equals("_") ? UNKNOWN : selfType(scope);
      }
      found = index.names().type(name, scope);
      missing = new Nominal(index.opaque(name), Map.of());
    } else {
      Type base = resolve(named.base(), scope, mentions);
      if (name.equals("Type") || name.equals("Protocol")) {
        return new Type.Meta(base);
      }
      found = index.names().nestedType(base, name, scope);
      missing = undeclaredMember(base, name);
    }
    if (found.candidates().isEmpty()) {
      return missing;
    }
    if (!found.open()) {
      mentions.mention(named.name(), found.symbols());
    }
    return meaning(found, arguments);
  }

  /** Returns the type that a lookup of a type's name has found. */
  public Type meaning(Found found, List<Type> arguments) {
    Type agreed = null;
    for (Found.Candidate candidate : found.candidates()) {
      Type type = meaning(candidate, found.receiver(), arguments);
      if (agreed != null && !agreed.equals(type)) {
        return UNKNOWN;
      }
      agreed = type;
    }
    return agreed == null ? UNKNOWN : agreed;
  }

  private Type meaning(Found.Candidate candidate, Type receiver, List<Type> arguments) {
    Symbol symbol = candidate.symbol();
    Map<Symbol, Type> bindings = bind(symbol, arguments, candidate.bindings());
    if (symbol instanceof TypeSymbol type) {
      return limited(new Nominal(type, bindings));
    }
    if (symbol.kind() == Symbol.Kind.GENERIC_PARAMETER) {
      return bindings.getOrDefault(symbol, new Type.Variable(symbol));
    }
    if (symbol.kind() == Symbol.Kind.ASSOCIATED_TYPE) {
      Type base = receiver instanceof Type.Meta meta ? meta.instance() : receiver;
      return base.isAbstract() ? new Type.Dependent(base, symbol.name()) : UNKNOWN;
    }
    if (depth == DEEPEST_ALIAS || !(symbol.declaration instanceof Declaration.Alias alias)) {
      return UNKNOWN;
    }
    depth++;
    if (symbol.type == null) {
      symbol.type = UNKNOWN;
      symbol.type = limited(resolve(alias.type(), symbol.inner()));
    }
    Map<Symbol, Type> complete = new HashMap<>(bindings);
    for (Symbol parameter : symbol.parameters) {
      complete.putIfAbsent(parameter, UNKNOWN);
    }
    Type type = substitute(symbol.type, complete, symbol.inner());
    depth--;
    // An alias of a generic type without arguments takes that type's parameters.
    if (symbol.parameters.isEmpty() && type instanceof Nominal generic) {
      Map<Symbol, Type> given = bind(generic.symbol(), arguments, generic.arguments());
      return limited(new Nominal(generic.symbol(), given));
    }
    return type;
  }

  /** Returns the type of the values that the code in {@code scope} knows as {@code self}. */
  public Type selfType(Scope scope) {
    TypeSymbol type = scope.enclosingType();
    if (type == null) {
      return UNKNOWN;
    }
    return type.isProtocol() ? new Type.Variable(type.self) : declaredType(type);
  }

  /** Returns a type as its own members see it. */
  static Nominal declaredType(TypeSymbol type) {
    Map<Symbol, Type> arguments = new HashMap<>();
    for (TypeSymbol level = type; level != null; level = level.owner()) {
      for (Symbol parameter : level.parameters) {
        arguments.put(parameter, new Type.Variable(parameter));
      }
    }
    return new Nominal(type, arguments);
  }

  /** Returns {@code base.name}, where that is an associated type or a nested one. */
  public Type memberType(Type base, String name, Scope scope) {
    if (base.isAbstract()) {
      return limited(new Type.Dependent(base, name));
    }
    Type concrete = defaulted(base);
    if (concrete instanceof Nominal protocol) {
      for (Symbol primary : protocol.symbol().primaries) {
        if (primary.name().equals(name)) {
          return protocol.arguments().getOrDefault(primary, UNKNOWN);
        }
      }
    }
    if (name.equals("RawValue")
        && concrete instanceof Nominal nominal
        && nominal.symbol().isEnum()) {
      return index.hierarchy().rawType(nominal.symbol());
    }
    return meaning(index.names().nestedType(concrete, name, scope), List.of());
  }

  private Type undeclaredMember(Type base, String name) {
    if (base instanceof Nominal nominal && nominal.symbol().isForeign()) {
      boolean module = index.module(nominal.symbol().name()) != null;
      String qualified = module ? name : nominal.symbol().qualifiedName() + "." + name;
      return nominal.arguments().isEmpty()
          ? new Nominal(index.opaque(qualified), Map.of())
          : UNKNOWN;
    }
    return base.isAbstract() ? limited(new Type.Dependent(base, name)) : UNKNOWN;
  }

  /** Returns the type that a literal has when nothing asks for another. */
  public Type defaulted(Type type) {
    if (type instanceof Type.Flexible literal) {
      Type[] parts = new Type[literal.parts().size()];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = defaulted(literal.parts().get(i));
      }
      String standard = literal.form().standard;
      return standard.isEmpty() ? UNKNOWN : index.standard(standard, parts);
    }
    if (type instanceof Type.Tuple tuple) {
      List<Type> elements = new ArrayList<>();
      for (Type element : tuple.elements()) {
        elements.add(defaulted(element));
      }
      return new Type.Tuple(tuple.labels(), elements);
    }
    return type;
  }

  public Type substitute(Type type, Map<Symbol, Type> bindings, Scope scope) {
    return bindings.isEmpty() ? type : limited(replace(type, bindings, scope));
  }

  private Type replace(Type type, Map<Symbol, Type> bindings, Scope scope) {
    if (type instanceof Type.Variable variable) {
      return bindings.getOrDefault(variable.parameter(), type);
    }
    if (type instanceof Nominal nominal && !nominal.arguments().isEmpty()) {
      Map<Symbol, Type> arguments = new HashMap<>();
      for (Map.Entry<Symbol, Type> argument : nominal.arguments().entrySet()) {
        arguments.put(argument.getKey(), replace(argument.getValue(), bindings, scope));
      }
      return new Nominal(nominal.symbol(), arguments);
    }
    if (type instanceof Type.Dependent dependent) {
      return memberType(replace(dependent.base(), bindings, scope), dependent.name(), scope);
    }
    if (type instanceof Type.Tuple tuple) {
      return new Type.Tuple(tuple.labels(), replaceAll(tuple.elements(), bindings, scope));
    }
    if (type instanceof Type.Function function) {
      return new Type.Function(
          replaceAll(function.parameters(), bindings, scope),
          replace(function.result(), bindings, scope));
    }
    if (type instanceof Type.Meta meta) {
      return new Type.Meta(replace(meta.instance(), bindings, scope));
    }
    return type;
  }

  private List<Type> replaceAll(List<Type> types, Map<Symbol, Type> bindings, Scope scope) {
    List<Type> replaced = new ArrayList<>(types.size());
    for (Type type : types) {
      replaced.add(replace(type, bindings, scope));
    }
    return replaced;
  }

  /** Adds the generic arguments of {@code symbol} to those of the types around it. */
  static Map<Symbol, Type> bind(Symbol symbol, List<Type> arguments, Map<Symbol, Type> outer) {
    List<Symbol> parameters =
        symbol instanceof TypeSymbol type && type.isProtocol() ? type.primaries : symbol.parameters;
    if (arguments.isEmpty() || arguments.size() != parameters.size()) {
      return outer;
    }
    Map<Symbol, Type> bindings = new HashMap<>(outer);
    for (int i = 0; i < arguments.size(); i++) {
      bindings.put(parameters.get(i), arguments.get(i));
    }
    return bindings;
  }

  /** Gives up on a type that is too large to be worth comparing. */
  public static Type limited(Type type) {
    return room(type, LARGEST_TYPE) < 0 ? UNKNOWN : type;
  }

  private static int room(Type type, int available) {
    int left = available - 1;
    for (Type part : partsOf(type)) {
      if (left < 0) {
        break;
      }
      left = room(part, left);
    }
    return left;
  }

  private static Iterable<Type> partsOf(Type type) {
    if (type instanceof Nominal nominal) {
      return nominal.arguments().values();
    }
    if (type instanceof Type.Function function) {
      List<Type> parts = new ArrayList<>(function.parameters());
      parts.add(function.result());
      return parts;
    }
    if (type instanceof Type.Tuple tuple) {
      return tuple.elements();
    }
    if (type instanceof Type.Composition composition) {
      return composition.parts();
    }
    if (type instanceof Type.Flexible flexible) {
      return flexible.parts();
    }
    if (type instanceof Type.Meta meta) {
      return List.of(meta.instance());
    }
    return type instanceof Type.Dependent dependent ? List.of(dependent.base()) : List.of();
  }
}
