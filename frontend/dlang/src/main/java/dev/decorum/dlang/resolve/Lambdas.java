package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.Stmt;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates function literals. One whose parameters lack types is a template. */
final class Lambdas {
  private final Resolver r;

  Lambdas(Resolver r) {
    this.r = r;
  }

  static boolean isLiteral(Meaning.Overloads overloads) {
    Symbol first = overloads.candidates().get(0);
    return overloads.candidates().size() == 1
        && !overloads.uniform()
        && overloads.explicit() == null
        && (first instanceof Function f ? f.literal != null : ((Template) first).literal != null);
  }

  /** Whether it is {@code a => a}. */
  static boolean isIdentity(Meaning meaning) {
    if (!(meaning instanceof Meaning.Overloads overloads
        && overloads.candidates().get(0) instanceof Template template
        && template.literal != null)) {
      return false;
    }
    Decl.Function function = template.literal.function();
    return function.parameters().size() == 1
        && requireNonNull(function.body()).get() instanceof Stmt.Return result
        && result.value() instanceof Expr.Name name
        && name.name().equals(function.parameters().get(0).name());
  }

  Meaning declare(Expr.Lambda e, Scope scope) {
    Decl.Function written = e.function();
    List<TemplateParameter> unknowns = new ArrayList<>();
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter p : written.parameters()) {
      if (p.type() != null || p.name().isEmpty()) {
        parameters.add(p);
      } else if (namesType(p, scope)) {
        parameters.add(
            new Parameter(
                p.at(), p.attributes(), new Expr.Name(p.at(), p.name()), "", p.fallback(), false));
      } else {
        String type = "type of " + p.name();
        unknowns.add(new TemplateParameter(TemplateParameter.Kind.TYPE, type, null, null, null));
        parameters.add(
            new Parameter(
                p.at(),
                p.attributes(),
                new Expr.Name(p.at(), type),
                p.name(),
                p.fallback(),
                false));
      }
    }
    Decl.Function typed =
        new Decl.Function(
            written.at(),
            written.start(),
            written.tail(),
            written.name(),
            written.result(),
            parameters,
            written.attributes(),
            written.contracts(),
            written.body());
    Modifiers modifiers = r.locals.modifiersIn(scope);
    Symbol symbol;
    if (unknowns.isEmpty()) {
      Function function = new Function(typed, scope, modifiers);
      function.literal = e;
      function.tried = r.speculation.trying;
      symbol = function;
    } else {
      Template template =
          new Template(
              new Decl.Template(e.at(), typed.name(), unknowns, null, List.of(typed), true),
              scope,
              modifiers);
      template.literal = e;
      symbol = template;
    }
    if (!r.speculation.trying && scope.owner instanceof Function owner) {
      owner.locals.add(symbol);
    }
    return Meaning.Overloads.of(List.of(symbol));
  }

  Value value(Symbol lambda, int at) {
    if (!(lambda instanceof Function function)) {
      Value untyped = new Value(Type.of(Kind.LAMBDA, lambda));
      untyped.literalAt = at;
      return untyped;
    }
    Event made = r.body.add(at, new Event.Delegate(function));
    String keyword = requireNonNull(function.literal).keyword();
    boolean needsFrame = keyword.equals("delegate") || (keyword.isEmpty() && reachesOut(function));
    Value value =
        new Value(r.functions.typeOf(function, needsFrame ? Kind.DELEGATE : Kind.FUNCTION_POINTER));
    value.adaptable = keyword.isEmpty();
    value.makers = List.of(made);
    return value;
  }

  /** Tells how a literal converts to a function pointer or a delegate. */
  Match match(Value literal, Type to) {
    if (!to.isCallable()) {
      return Match.NO;
    }
    Function function =
        literal.type.is(Kind.LAMBDA)
            ? instanceFor((Template) literal.type.symbol(), to.signature().parameters())
            : literal.type.signature().carrier() instanceof Function f ? f : null;
    if (function == null) {
      return literal.type.is(Kind.LAMBDA) ? Match.NO : Match.MAYBE;
    }
    try {
      Signature own = r.functions.typeOf(function, Kind.DELEGATE).signature();
      Signature wanted = to.signature();
      // A literal's result is inferred from the target, so any conversion will do.
      Signature adapted =
          new Signature(
              own.parameters(), own.variadic(), wanted.result(), own.returnsRef(), function);
      boolean frameless = to.is(Kind.DELEGATE) || !reachesOut(function);
      Match result = r.conversions.of(own.result(), wanted.result());
      boolean narrows =
          result == Match.NO
              && own.result().kind().isArithmetic()
              && wanted.result().kind().isArithmetic();
      return r.conversions
          .signature(adapted, wanted)
          .and(Match.converted(frameless))
          .and(narrows ? Match.MAYBE : result);
    } catch (Unresolved failure) {
      return failure.isError() ? Match.NO : Match.MAYBE;
    }
  }

  /** Gives a lambda without types those of the function type that it converts to. */
  Value adapt(Value literal, Type to) {
    Function function =
        to.isCallable()
            ? instanceFor((Template) literal.type.symbol(), to.signature().parameters())
            : null;
    if (function == null) {
      throw Unresolved.because("an unknown type", "of a lambda's parameters");
    }
    if (!r.tentative) {
      Templates.confirm(function.scope.instance);
    }
    Signature wanted = to.signature();
    Value value =
        new Value(
            Type.of(
                to.kind(),
                new Signature(
                    wanted.parameters(),
                    wanted.variadic(),
                    wanted.result(),
                    wanted.returnsRef(),
                    function)));
    literal.makers = List.of(r.body.add(literal.literalAt, new Event.Delegate(function)));
    value.makers = literal.makers;
    return value;
  }

  @Nullable Function instanceFor(Template lambda, List<Signature.Slot> slots) {
    List<Parameter> parameters = Templates.functionsOf(lambda).get(0).parameters();
    if (parameters.size() != slots.size()) {
      return null;
    }
    Deduction deduction = new Deduction(r, lambda.declaration.parameters(), lambda.scope);
    for (int i = 0; i < slots.size(); i++) {
      int index = deduction.indexOf(parameters.get(i).type());
      if (index >= 0) {
        deduction.set(index, slots.get(i).type());
      }
    }
    Instance instance =
        r.tentatively(
            true,
            () -> r.templates.instance(lambda, deduction.arguments(), List.of(), lambda.scope));
    return (Function) r.lookup.in(instance.members, lambda.name).get(0);
  }

  private boolean reachesOut(Function function) {
    for (Event event : r.functions.bodyOf(function).events) {
      if (event.action instanceof Event.Capture
          || (event.action instanceof Event.Call call
              && call.callee() instanceof Function callee
              && callee.isNested()
              && !function.equals(callee.scope.owner))) {
        return true;
      }
    }
    return false;
  }

  /** In {@code (T) => 1}, a name that is a type is one. Only such short names are worth a look. */
  private boolean namesType(Parameter parameter, Scope scope) {
    String name = parameter.name();
    if (!Character.isUpperCase(name.charAt(0))
        && !name.endsWith("string")
        && !name.endsWith("_t")) {
      return false;
    }
    List<Meaning> found = new ArrayList<>(1);
    r.speculation.attempt(() -> r.names.resolve(name, parameter.at(), scope, false), found::add);
    return !found.isEmpty() && found.get(0) instanceof Type;
  }
}
