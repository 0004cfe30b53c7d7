package dev.decorum.swift.lookup;

import dev.decorum.swift.lookup.Symbol.Kind;
import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Generics;
import dev.decorum.swift.syntax.Declaration.Head;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Declaration.Signature;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Name;
import dev.decorum.swift.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Makes the symbols of declarations, with those of their members and implicit initializers. */
public final class Declarer {
  private Declarer() {}

  /** Returns the names that a pattern of names and tuples declares. */
  public static List<Name> namesIn(Expression binder) {
    List<Name> names = new ArrayList<>(1);
    if (binder instanceof Expression.Reference reference) {
      names.add(reference.name());
    } else if (binder instanceof Expression.Tuple tuple) {
      for (Expression.Argument element : tuple.elements()) {
        names.addAll(namesIn(element.value()));
      }
    }
    return names;
  }

  /** The members of an extension wait for {@link #declareMembers}, until its type is known. */
  static List<Symbol> symbolsOf(Declaration declaration, Scope scope) {
    if (declaration instanceof Declaration.Variables variables) {
      List<Symbol> symbols = new ArrayList<>(1);
      for (Binding binding : variables.bindings()) {
        symbols.addAll(variablesOf(variables, binding, scope));
      }
      return symbols;
    }
    Symbol symbol =
        declaration instanceof Declaration.Nominal
            ? new TypeSymbol(declaration.head(), scope)
            : new Symbol(kindOf(declaration), declaration.head(), scope);
    symbol.declaration = declaration;
    if (declaration instanceof Declaration.Function function) {
      sign(symbol, function.signature());
    } else if (declaration instanceof Declaration.Subscript subscript) {
      sign(symbol, subscript.signature());
      declareAccessors(symbol, subscript.accessors());
    } else if (declaration instanceof Declaration.EnumCase each && each.payload() != null) {
      sign(symbol, new Signature(Generics.NONE, each.payload(), null, null, ""));
    } else if (declaration instanceof Declaration.Alias alias) {
      declareGenerics(symbol, alias.generics());
    } else if (declaration instanceof Declaration.Extension extension) {
      declareGenerics(symbol, extension.generics());
    } else if (declaration instanceof Declaration.Nominal nominal) {
      declareType((TypeSymbol) symbol, nominal);
    }
    return List.of(symbol);
  }

  static List<Symbol> variablesOf(Declaration.Variables variables, Binding binding, Scope scope) {
    List<Symbol> symbols = new ArrayList<>(1);
    for (Name name : namesIn(binding.pattern())) {
      Head head = new Head(variables.head().modifiers(), variables.head().keyword(), name);
      Symbol variable = new Symbol(Kind.VARIABLE, head, scope);
      variable.declaration = variables;
      variable.binding = binding;
      declareAccessors(variable, binding.accessors());
      symbols.add(variable);
    }
    return symbols;
  }

  static void declareMembers(Symbol holder, List<Declaration> members) {
    for (Declaration member : members) {
      for (Symbol symbol : symbolsOf(member, holder.inner())) {
        holder.children.add(symbol);
        holder.inner().add(symbol);
      }
    }
  }

  private static Kind kindOf(Declaration declaration) {
    return switch (declaration.head().keyword().text()) {
      case "func", "macro" -> Kind.FUNCTION;
      case "init" -> Kind.INITIALIZER;
      case "subscript" -> Kind.SUBSCRIPT;
      case "case" -> Kind.CASE;
      case "typealias" -> Kind.ALIAS;
      case "associatedtype" -> Kind.ASSOCIATED_TYPE;
      case "extension" -> Kind.EXTENSION;
      default -> Kind.OTHER;
    };
  }

  private static void sign(Symbol function, Signature signature) {
    function.signature = signature;
    declareGenerics(function, signature.generics());
  }

  private static void declareGenerics(Symbol symbol, Generics generics) {
    symbol.inner().requirements = generics.requirements();
    for (Name name : generics.parameters()) {
      Symbol parameter = new Symbol(Kind.GENERIC_PARAMETER, Symbol.headOf(name), symbol.inner());
      if (symbol instanceof TypeSymbol type && type.isProtocol()) {
        type.primaries.add(parameter);
      } else {
        symbol.parameters.add(parameter);
        symbol.inner().add(parameter);
      }
    }
  }

  private static void declareAccessors(Symbol storage, List<Declaration.Function> accessors) {
    for (Declaration.Function function : accessors) {
      Symbol accessor = new Symbol(Kind.ACCESSOR, function.head(), storage.inner());
      accessor.declaration = function;
      accessor.signature = function.signature();
      storage.children.add(accessor);
    }
  }

  private static void declareType(TypeSymbol type, Declaration.Nominal nominal) {
    declareGenerics(type, nominal.generics());
    declareMembers(type, nominal.members());
    if (type.isProtocol() || type.isEnum() || type.isForeign()) {
      return;
    }
    for (Symbol initializer : type.members("init")) {
      if (!initializer.head().has("convenience")) {
        return;
      }
    }
    List<Symbol> properties = new ArrayList<>();
    List<Parameter> parameters = new ArrayList<>();
    for (Symbol member : type.children) {
      Binding binding = member.binding;
      if (binding != null && member.isStored() && !member.isStatic() && !type.isClass()) {
        boolean constant = member.head().keyword().is("let");
        if (!constant || binding.value() == null) {
          boolean optional =
              binding.type() instanceof TypeSyntax.Sugared sugar && sugar.name().equals("Optional");
          // A wrapper may supply the first value too.
          boolean preset =
              binding.value() != null || (!constant && optional) || isWrapped(member.head());
          properties.add(member);
          parameters.add(
              new Parameter(
                  member.name(), member.head().name(), null, preset ? binding.pattern() : null));
        }
      }
    }
    Symbol implicit =
        new Symbol(
            Kind.INITIALIZER, Symbol.headOf(type.head().name().spelled("init")), type.inner());
    implicit.signature = new Signature(Generics.NONE, parameters, null, null, "");
    implicit.initialized = properties;
    type.children.add(implicit);
    type.inner().add(implicit);
  }

  /** Tells whether a variable has an attribute that is named like a type. */
  public static boolean isWrapped(Head head) {
    for (Declaration.Modifier modifier : head.modifiers()) {
      String name = modifier.name().text();
      if (name.startsWith("@") && Character.isUpperCase(name.codePointAt(1))) {
        return true;
      }
    }
    return false;
  }
}
