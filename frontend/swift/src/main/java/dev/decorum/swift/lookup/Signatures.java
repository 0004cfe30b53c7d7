package dev.decorum.swift.lookup;

import dev.decorum.swift.syntax.Declaration;
import dev.decorum.swift.syntax.Declaration.Binding;
import dev.decorum.swift.syntax.Declaration.Parameter;
import dev.decorum.swift.syntax.Expression;
import java.util.ArrayList;
import java.util.List;

/** The types of variables, parameters and results, as they are declared. */
public final class Signatures {
  /** How many variables may take their type from one another's first value. */
  private static final int LONGEST_INFERENCE = 16;

  private final ModuleIndex index;
  private final ModuleIndex.Inference inference;
  private int inferring;

  Signatures(ModuleIndex index, ModuleIndex.Inference inference) {
    this.index = index;
    this.inference = inference;
  }

  /** Returns the type of a variable, or that of the result of anything that is called. */
  public Type typeOf(Symbol symbol) {
    if (symbol.type == null) {
      if (inferring == LONGEST_INFERENCE) {
        return Types.UNKNOWN;
      }
      symbol.type = Types.UNKNOWN;
      symbol.type = Types.limited(declaredType(symbol));
    }
    return symbol.type;
  }

  /** A variadic parameter has the type of one of its arguments. */
  public List<Type> parameterTypes(Symbol function) {
    List<Type> types = function.parameterTypes;
    if (types == null) {
      types = new ArrayList<>();
      for (Parameter parameter : function.signature.parameters()) {
        Type type = Types.limited(index.types().resolve(parameter.type(), function.inner()));
        types.add(parameter.isMarked("!") ? index.standard("Optional", type) : type);
      }
      for (int i = 0; i < function.initialized.size(); i++) {
        Symbol property = function.initialized.get(i);
        types.set(i, Declarer.isWrapped(property.head()) ? Types.UNKNOWN : typeOf(property));
      }
      function.parameterTypes = types;
    }
    return types;
  }

  private Type declaredType(Symbol symbol) {
    Binding binding = symbol.binding;
    if (binding != null) {
      if (!(binding.pattern() instanceof Expression.Reference)) {
        return Types.UNKNOWN;
      }
      if (binding.type() != null) {
        return index.types().resolve(binding.type(), symbol.scope());
      }
      inferring++;
      Type inferred = inference.typeOfValue(index, symbol);
      inferring--;
      return inferred;
    }
    if (symbol.kind() == Symbol.Kind.INITIALIZER || symbol.kind() == Symbol.Kind.CASE) {
      Type self = index.types().selfType(symbol.scope());
      boolean failable = symbol.declaration instanceof Declaration.Function f && f.failable();
      return failable ? index.standard("Optional", self) : self;
    }
    return symbol.signature.result() == null
        ? Types.VOID
        : index.types().resolve(symbol.signature.result(), symbol.inner());
  }
}
