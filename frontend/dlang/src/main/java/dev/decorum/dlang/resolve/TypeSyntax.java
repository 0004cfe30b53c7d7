package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Namespace;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Evaluates the syntax that only types have. */
final class TypeSyntax {
  private final Resolver r;

  TypeSyntax(Resolver r) {
    this.r = r;
  }

  Type type(Expr expression, Scope scope) {
    return asType(r.expressions.symbolic(expression, scope));
  }

  Type asType(Meaning meaning) {
    if (meaning instanceof Type type) {
      return type;
    }
    if (meaning instanceof Meaning.Overloads overloads && overloads.explicit() != null) {
      Scope scope = overloads.candidates().get(0).scope;
      if (r.templates.instantiate(overloads.candidates(), overloads.explicit(), scope)
          instanceof Type type) {
        return type;
      }
    }
    if (meaning instanceof Meaning.Sequence) {
      throw Unresolved.because("a compile-time construct", "a sequence that is used as a type");
    }
    throw Unresolved.mismatch("something that is no type is used as one");
  }

  /** Evaluates the type of a variable or the target of an alias, which labels may mark. */
  Meaning aliased(Expr expression, Scope scope, Modifiers modifiers) {
    return expression instanceof Expr.CallableType callable
        ? r.aside(() -> callable(callable, scope, modifiers))
        : r.expressions.symbolic(expression, scope);
  }

  Meaning evaluate(Expr expression, Scope scope) {
    if (expression instanceof Expr.Keyword e) {
      if (!e.word().equals("return")) {
        return Type.of(Kind.valueOf(e.word().toUpperCase(Locale.ROOT)));
      }
      Function function = scope.function();
      if (function != null) {
        return r.functions.resultOf(function);
      }
    } else if (expression instanceof Expr.PointerType e) {
      return type(e.pointee(), scope).pointer();
    } else if (expression instanceof Expr.QualifiedType e) {
      int qualifier = Type.qualifierOf(e.qualifier());
      Meaning inner = r.expressions.symbolic(e.type(), scope);
      return inner instanceof Meaning.Sequence types
          ? Meaning.Sequence.of(
              types.elements().stream().map(t -> asType(t).qualified(qualifier)).toList())
          : asType(inner).qualified(qualifier);
    } else if (expression instanceof Expr.CallableType e) {
      return callable(e, scope, Modifiers.NONE);
    } else if (expression instanceof Expr.AnonymousClass e) {
      Aggregate anonymous = new Aggregate(e.declaration(), scope, r.locals.modifiersIn(scope));
      if (scope.owner instanceof Function owner) {
        owner.locals.add(anonymous);
      }
      return anonymous.type();
    }
    throw Unresolved.because("an unknown type", "of an initializer");
  }

  /** Evaluates {@code typeof}. Whether its operand compiles counts for the code around it. */
  Meaning typeOf(Expr operand, Scope scope) {
    Body unevaluated = new Body(null);
    Meaning type =
        r.in(
            unevaluated, () -> typeOf(r.expressions.evaluate(operand, scope), operand.at(), scope));
    r.body.judge(
        r.speculation.isActive() ? r.speculation.verdictOn(unevaluated) : unevaluated.compiles);
    return type;
  }

  private Meaning typeOf(Meaning meaning, int at, Scope scope) {
    if (meaning instanceof Meaning.Sequence sequence) {
      return Meaning.Sequence.of(
          sequence.elements().stream().map(e -> typeOf(e, at, scope)).toList());
    }
    if (meaning instanceof Meaning.Overloads overloads
        && !overloads.uniform()
        && !Lambdas.isLiteral(overloads)) {
      Symbol first = overloads.candidates().get(0);
      boolean property = overloads.candidates().stream().anyMatch(TypeSyntax::isProperty);
      if (!property && overloads.explicit() != null) {
        first = r.templates.settled(overloads).get(0);
      }
      if (!property) {
        return first instanceof Function function
            ? r.functions.typeOf(function, Kind.FUNCTION)
            : Type.VOID;
      }
    }
    if (meaning instanceof Instance || meaning instanceof Namespace) {
      return Type.VOID;
    }
    Type type = r.expressions.asValue(meaning, at, scope).known().type;
    return type.is(Kind.LAMBDA) ? Type.VOID : type;
  }

  static boolean isProperty(Symbol symbol) {
    return symbol.modifiers.has("property")
        || (symbol instanceof Template template
            && template.declaration.shorthand()
            && template.declaration.members().get(0) instanceof Decl.Function function
            && Attribute.has(function.attributes(), "property"));
  }

  private Type callable(Expr.CallableType e, Scope scope, Modifiers around) {
    Function.Parameters parameters =
        r.functions.parameters(e.parameters(), scope.child(), List.of());
    List<Attribute> attributes = around.with(e.attributes()).own();
    Signature signature =
        new Signature(
            parameters.slots(),
            parameters.variadic(),
            type(e.result(), scope),
            Attribute.has(attributes, "ref"),
            new Carrier.Written(
                r.attributes.wordsOf(attributes, scope), labelled(around.enclosing())));
    return Type.of(
        switch (e.keyword()) {
          case "delegate" -> Kind.DELEGATE;
          case "function" -> Kind.FUNCTION_POINTER;
          default -> Kind.FUNCTION;
        },
        signature);
  }

  /** Types under no label at all are alike, wherever they are written. */
  private static @Nullable AttributeScope labelled(@Nullable AttributeScope innermost) {
    for (AttributeScope scope = innermost; scope != null; scope = scope.parent) {
      if (scope.attributes.stream().anyMatch(CoreAttributes::isBuiltIn)) {
        return innermost;
      }
    }
    return null;
  }
}
