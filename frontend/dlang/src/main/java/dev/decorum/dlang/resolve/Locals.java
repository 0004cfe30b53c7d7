package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Declares the variables of a function. */
final class Locals {
  private final Resolver r;

  Locals(Resolver r) {
    this.r = r;
  }

  /** Returns the modifiers of what is declared at this place in a body. */
  Modifiers modifiersIn(Scope scope) {
    Symbol owner = scope.owner;
    if (!(owner instanceof Function function)) {
      return Modifiers.NONE;
    }
    if (function.inside == null) {
      function.inside = function.modifiers.inside("body", function.at, scope, Set.of());
    }
    return function.inside;
  }

  /** Evaluates a local's initializer, and records its destruction. */
  void initialize(Variable variable, Decl.Variable d) {
    Scope scope = variable.scope;
    Expr initializer = d.initializer();
    try {
      Value value = null;
      if (d.type() == null) {
        value = inferred(variable, d);
      } else {
        variable.shape.set(r.declarations.declaredShape(variable, d.type()));
      }
      if (!(r.declarations.shapeOf(variable) instanceof Type type)) {
        r.expressions.arguments(
            initializer == null || d.type() == null ? List.of() : List.of(initializer), scope);
        return;
      }
      if (value == null && initializer != null) {
        value = initialize(initializer, type, scope);
      }
      variable.value.set(value == null ? new Value(type) : value);
      if (value != null && variable.modifiers.has("scope") && !type.is(Kind.STATIC_ARRAY)) {
        value.usedAs("scope variable");
        if (type.is(Kind.CLASS) && value.fresh && value.type.is(Kind.CLASS)) {
          r.lifetimes.finalizeObject(value.type.aggregate(), d.at());
        }
      }
      r.body.judge(Truth.of(!type.is(Kind.VOID)));
      r.lifetimes.destroy(type, d.at());
      if (initializer == null && r.aggregates.hasVoidPointers(type)) {
        r.body.construct(d.at(), "void-initialized pointer");
      }
    } catch (Unresolved failure) {
      r.body.doubt(d.at(), failure);
      variable.value.fail(failure.asConsequence());
      if (!variable.shape.isSet()) {
        variable.shape.fail(failure.asConsequence());
      }
    }
  }

  /** Initializes a place of a known type, and returns the value if there is one. */
  @Nullable Value initialize(Expr initializer, Type type, Scope scope) {
    int at = initializer.at();
    if (initializer instanceof Expr.Keyword keyword && keyword.word().equals("void")) {
      if (r.aggregates.holdsAddresses(type)) {
        r.body.construct(at, "void-initialized pointer");
      } else if (r.aggregates.hasInvariant(type)) {
        r.body.construct(at, "void-initialized invariant");
      }
      return null;
    }
    if (initializer instanceof Expr.StructInitializer fields) {
      if (!type.isCallable()) {
        r.construction.fields(fields, type, scope);
      }
      return null;
    }
    Value value = r.expressions.operand(initializer, scope);
    r.transfers.initialize(value, type, at, scope);
    return value;
  }

  /** Declares the variable of an {@code if}, a {@code foreach} or a {@code catch}. */
  Value bind(Parameter parameter, Value value, Scope scope) {
    int at = parameter.at();
    Variable variable = Variable.local(parameter.name(), at, scope, Type.UNKNOWN);
    Value bound;
    try {
      Type type =
          parameter.type() == null ? value.known().type : r.types.type(parameter.type(), scope);
      type = type.qualified(Functions.qualifiersOf(parameter));
      variable.shape.set(type);
      bound = Value.lvalue(type);
      if (!parameter.is("ref") || !value.lvalue) {
        r.transfers.transfer(value, type, at, scope);
        r.lifetimes.destroy(type, at);
      }
    } catch (Unresolved failure) {
      bound = r.expressions.failed(at, failure);
      variable.shape.fail(failure.asConsequence());
    }
    scope.table.remove(parameter.name());
    scope.add(variable);
    return bound;
  }

  /** Keeps what two undecided branches declare: a variable that both give one type is known. */
  void merge(Scope then, Scope otherwise, Scope into, Unresolved cause) {
    for (Scope branch : List.of(then, otherwise)) {
      into.imports.addAll(branch.imports);
      into.incomplete = branch.incomplete != null ? branch.incomplete : into.incomplete;
      branch.table.forEach(
          (name, symbols) -> {
            List<Symbol> rival = (branch.equals(then) ? otherwise : then).table.get(name);
            Alias unknown = Alias.undecided(name, symbols.get(0).at, into, Modifiers.NONE, cause);
            boolean agreed = rival == null || sameType(symbols.get(0), rival.get(0));
            into.table.put(name, agreed ? symbols : new ArrayList<>(List.of(unknown)));
          });
    }
  }

  private boolean sameType(Symbol one, Symbol other) {
    return one instanceof Variable a
        && other instanceof Variable b
        && a.storage == Variable.Storage.LOCAL
        && b.storage == Variable.Storage.LOCAL
        && a.shape.isSet()
        && b.shape.isSet()
        && r.declarations.shapeOf(a) instanceof Type type
        && type.equals(r.declarations.shapeOf(b))
        && !type.has(Type.READ_ONLY);
  }

  private @Nullable Value inferred(Variable variable, Decl.Variable d) {
    if (d.initializer() == null) {
      throw Unresolved.mismatch("'" + d.name() + "' has neither a type nor a value");
    }
    Meaning meaning = r.expressions.evaluate(d.initializer(), variable.scope);
    if (meaning instanceof Meaning.Sequence values) {
      List<Meaning> parts = new ArrayList<>();
      for (Meaning element : values.elements()) {
        Value part = r.expressions.asValue(element, d.at(), variable.scope);
        r.lifetimes.take(part, d.at());
        r.lifetimes.destroy(part.type, d.at());
        parts.add(Variable.local(d.name(), d.at(), variable.scope, part.type));
      }
      variable.shape.set(new Meaning.Sequence(parts));
      return null;
    }
    Value value = r.expressions.asValue(meaning, d.at(), variable.scope).known();
    variable.shape.set(value.type.qualified(variable.modifiers.qualifiers()));
    r.lifetimes.take(value, d.at());
    return value;
  }
}
