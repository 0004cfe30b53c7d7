package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Modifiers;
import dev.decorum.dlang.model.Region;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.Stmt;
import dev.decorum.dlang.syntax.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Gives functions their signatures, and walks their bodies. */
public final class Functions {
  private final Resolver r;

  Functions(Resolver r) {
    this.r = r;
  }

  public Function.Parameters parametersOf(Function function) {
    return function.parameters.get(
        function.name,
        () -> {
          Instance instance = function.eponymousOf();
          return parameters(
              function.declaration.parameters(),
              function.scope.childOwnedBy(function),
              instance == null ? List.of() : instance.lvalues);
        });
  }

  /** Returns what a function returns. For an {@code auto} function, that takes walking it. */
  public Type resultOf(Function function) {
    Expr written = function.declaration.result();
    if (written != null) {
      return function.result.get(
          function.name, () -> r.types.type(written, parametersOf(function).scope()));
    }
    if (!function.infersResult()) {
      return Type.VOID;
    }
    Body body = bodyOf(function);
    if (body.returnFailure != null) {
      Unresolved cause = body.returnFailure;
      throw body.compiles == Truth.NO
          ? Unresolved.error(cause.reason(), cause.detail())
          : Unresolved.because(cause.reason(), cause.detail());
    }
    if (body.returned == null && function.walking) {
      throw Unresolved.cycle(function.name);
    }
    return body.returned == null ? Type.VOID : body.returned;
  }

  /** Returns what a function's body does. It is incomplete while the function is being walked. */
  public Body bodyOf(Function function) {
    if (function.body != null) {
      return function.body;
    }
    Body body = new Body(function);
    function.body = body;
    function.walking = true;
    Instance instance = function.scope.instance;
    boolean unsure = function.tried || (instance != null && !instance.certain);
    boolean trying = r.speculation.trying;
    r.speculation.trying = function.tried;
    try {
      return r.tentatively(unsure, () -> r.in(body, () -> r.step(() -> walk(function))));
    } catch (Unresolved failure) {
      body.doubt(function.at, failure);
      body.returnFailure = failure;
      return body;
    } finally {
      function.walking = false;
      r.speculation.trying = trying;
    }
  }

  public Type thisTypeOf(Function method) {
    int qualifiers = method.is(Decl.Function.CONSTRUCTOR) ? 0 : method.thisQualifiers();
    return requireNonNull(method.aggregate()).type().qualified(qualifiers);
  }

  boolean returnsRef(Function function) {
    Body body = function.body;
    boolean automatic = function.modifiers.has("auto") && body != null;
    return function.modifiers.has("ref") && (!automatic || requireNonNull(body).returnsLvalues);
  }

  Type typeOf(Function function, Kind kind) {
    Function.Parameters parameters = parametersOf(function);
    Type result = resultOf(function);
    return Type.of(
        kind,
        new Signature(
            parameters.slots(), parameters.variadic(), result, returnsRef(function), function));
  }

  /**
   * Resolves parameters, and declares them in {@code scope}.
   *
   * @param lvalues which arguments are lvalues, for {@code auto ref}
   */
  Function.Parameters parameters(List<Parameter> written, Scope scope, List<Boolean> lvalues) {
    List<Signature.Slot> slots = new ArrayList<>();
    Signature.Variadic variadic = Signature.Variadic.NO;
    for (Parameter parameter : written) {
      if (parameter.type() == null) {
        variadic = Signature.Variadic.UNTYPED;
        continue;
      }
      Meaning declared = r.expressions.symbolic(parameter.type(), scope);
      List<Meaning> variables = new ArrayList<>();
      for (Meaning element : Meaning.Sequence.of(List.of(declared)).elements()) {
        boolean lvalue = slots.size() >= lvalues.size() || lvalues.get(slots.size());
        Signature.Slot slot = slot(parameter, r.types.asType(element), lvalue);
        Variable variable = Variable.local(parameter.name(), parameter.at(), scope, slot.type());
        variable.passing = slot.passing();
        slots.add(slot);
        variables.add(variable);
      }
      if (declared instanceof Meaning.Sequence) {
        scope.bind(parameter.name(), new Meaning.Sequence(variables));
      } else {
        scope.add((Variable) variables.get(0));
        variadic = parameter.variadic() ? Signature.Variadic.TYPESAFE : variadic;
      }
    }
    return new Function.Parameters(slots, variadic, scope);
  }

  static int qualifiersOf(Parameter parameter) {
    int qualifiers = 0;
    for (Attribute attribute : parameter.attributes()) {
      qualifiers |= Type.qualifierOf(attribute.word());
    }
    return qualifiers;
  }

  private static Signature.Slot slot(Parameter parameter, Type type, boolean lvalue) {
    Signature.Passing passing = Signature.Passing.VALUE;
    if (parameter.is("ref") && (lvalue || !parameter.is("auto"))) {
      passing = Signature.Passing.REF;
    } else if (parameter.is("out")) {
      passing = Signature.Passing.OUT;
    } else if (parameter.is("lazy")) {
      passing = Signature.Passing.LAZY;
    }
    return new Signature.Slot(
        type.qualified(qualifiersOf(parameter)),
        passing,
        parameter.is("scope"),
        parameter.fallback() != null);
  }

  private Body walk(Function function) {
    Supplier<Stmt> text = function.declaration.body();
    if (text == null) {
      return r.body;
    }
    Function.Parameters parameters = parametersOf(function);
    Scope scope = parameters.scope().child();
    for (Signature.Slot slot : parameters.slots()) {
      if (slot.passing() == Signature.Passing.VALUE) {
        r.lifetimes.destroy(slot.type(), function.at);
      }
    }
    if (parameters.variadic() == Signature.Variadic.UNTYPED) {
      r.body.construct(function.at, "untyped variadic");
      Supplier<Meaning> types =
          () ->
              Variable.local(
                  "_arguments",
                  function.at,
                  scope,
                  r.aggregates.objectClass("TypeInfo", scope).slice());
      scope.add(new Alias("_arguments", function.at, scope, Modifiers.NONE, types));
      scope.add(
          Alias.undecided(
              "_argptr",
              function.at,
              scope,
              Modifiers.NONE,
              Unresolved.because("an unknown type", "of variadic arguments")));
    }
    try {
      boolean completes = r.statements.walk(text.get(), scope);
      if (r.body.results.size() == 1) {
        r.body.resultCopies.forEach(copy -> copy.use = Event.MOVED);
      }
      if (!completes
          && r.body.returned == null
          && r.body.returnFailure == null
          && function.literal != null) {
        r.body.returned = Type.NORETURN;
      }
    } catch (SyntaxError mistake) {
      throw Unresolved.because(
          "a module that cannot be read", "at the body of '" + function.name + "'");
    }
    for (Decl.Contract contract : function.declaration.contracts()) {
      Scope inner = parameters.scope().child();
      if (!contract.result().isEmpty()) {
        Supplier<Meaning> result =
            () ->
                Variable.local(
                    contract.result(),
                    function.at,
                    inner,
                    resultOf(function).qualified(Type.CONST));
        inner.add(new Alias(contract.result(), function.at, inner, Modifiers.NONE, result));
      }
      r.body.within(
          new Region(
              function.hasThis()
                      && requireNonNull(function.aggregate()).isReference()
                      && !function.modifiers.has("final")
                  ? "inherited contract"
                  : "contract",
              null),
          () -> r.statements.walk(contract.body(), inner));
    }
    if (function.is(Decl.Function.CONSTRUCTOR) && function.hasThis()) {
      r.construction.implicitSuper(function, scope);
      r.lifetimes.unwind(requireNonNull(function.aggregate()), function.at);
    }
    return r.body;
  }
}
