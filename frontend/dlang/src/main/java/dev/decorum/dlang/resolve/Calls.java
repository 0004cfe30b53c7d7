package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Body;
import dev.decorum.dlang.model.Carrier;
import dev.decorum.dlang.model.Event;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Evaluates calls. */
final class Calls {
  /** Stands for code that is part of the language, or that is charged where it is written. */
  static final Carrier HARMLESS = new Carrier.Written(CoreAttributes.ALL_GUARANTEES, null);

  private final Resolver r;

  Calls(Resolver r) {
    this.r = r;
  }

  Value evaluate(Expr.Call e, Scope scope) {
    Meaning callee;
    List<Value> arguments = new ArrayList<>();
    try {
      if (e.callee() instanceof Expr.Name name
          && (name.name().equals("this") || name.name().equals("super"))
          && scope.owner instanceof Function f
          && f.is(Decl.Function.CONSTRUCTOR)) {
        Value self = r.expressions.value(name, scope);
        r.body.constructsBase = true;
        r.construction.runConstructor(
            self.type, r.expressions.arguments(e.arguments(), scope), e.at(), scope);
        return new Value(Type.VOID);
      }
      callee =
          e.callee() instanceof Expr.Member member
              ? r.members.evaluate(member, scope, arguments)
              : r.expressions.evaluate(e.callee(), scope);
    } catch (Unresolved failure) {
      r.expressions.arguments(e.arguments(), scope).forEach(argument -> argument.usedAs("unknown"));
      throw failure;
    }
    arguments.addAll(r.expressions.arguments(e.arguments(), scope));
    if (callee instanceof Value value
        && arguments.isEmpty()
        && (isLazy(value) || (!value.type.isCallable() && isBuiltInCall(e, value)))) {
      return value;
    }
    return call(callee, arguments, e.callee().at(), scope);
  }

  Value call(Meaning callee, List<Value> arguments, int at, Scope scope) {
    if (callee instanceof Value unknown && unknown.type.is(Kind.UNKNOWN)) {
      arguments.forEach(argument -> argument.usedAs("unknown"));
    }
    if (callee instanceof Meaning.Overloads overloads) {
      return call(overloads, arguments, at, scope, false);
    }
    if (callee instanceof Type type) {
      return r.construction.construct(type, arguments, at, scope);
    }
    Value value = r.expressions.asValue(callee, at, scope).known();
    Type type = r.declarations.base(value.type);
    if (type.is(Kind.LAMBDA)) {
      value.usedAs("called");
      return call(Meaning.Overloads.of(List.of(type.symbol())), arguments, at, scope, false);
    }
    if (type.isCallable()) {
      Signature signature = type.signature();
      value.usedAs("called");
      r.body.judge(
          r.overloading.match(signature.parameters(), signature.variadic(), arguments).truth());
      r.transfers.pass(arguments, signature.parameters(), signature.variadic(), at, scope);
      r.body.add(at, new Event.Call(signature.carrier(), false));
      return result(
          signature.result(),
          signature.returnsRef(),
          inout(signature.parameters(), arguments, null),
          at);
    }
    Meaning operator = r.members.ownMember(value, "opCall", at, scope);
    Meaning inner = operator != null ? operator : r.members.aliasThis(value, at, scope);
    if (inner == null) {
      throw Unresolved.mismatch("'" + type + "' cannot be called");
    }
    return r.step(() -> call(inner, arguments, at, scope));
  }

  /** Calls whichever overload fits. An {@code implicit} call is not spelled out in the source. */
  Value call(
      Meaning.Overloads overloads, List<Value> given, int at, Scope scope, boolean implicit) {
    List<Value> arguments = given;
    Value receiver = overloads.receiver();
    if (receiver != null && overloads.uniform()) {
      arguments = Stream.concat(Stream.of(receiver), given.stream()).toList();
      receiver = null;
    }
    if (overloads.explicit() != null && !r.templates.allFunctions(overloads.candidates())) {
      Meaning settled =
          r.templates.tryInstantiate(overloads.candidates(), overloads.explicit(), scope);
      if (settled != null && !(settled instanceof Meaning.Overloads)) {
        return call(settled, arguments, at, scope);
      }
    }
    List<Function> chosen;
    try {
      chosen = r.overloading.choose(overloads, receiver, arguments, scope);
    } catch (Unresolved failure) {
      arguments.forEach(argument -> argument.usedAs("unknown"));
      throw failure;
    }
    if (chosen.size() == 1) {
      return invoke(chosen.get(0), receiver, arguments, at, scope, implicit);
    }
    return eitherOf(chosen, receiver, arguments, at, scope, implicit);
  }

  Value invoke(
      Function function,
      @Nullable Value receiver,
      List<Value> arguments,
      int at,
      Scope scope,
      boolean implicit) {
    Function.Parameters parameters = r.functions.parametersOf(function);
    r.transfers.pass(arguments, parameters.slots(), parameters.variadic(), at, scope);
    defaults(function, arguments.size(), at);
    r.body.add(at, new Event.Call(function, implicit));
    r.body.lacksObject |= function.hasThis() && receiver == null;
    if (function.modifiers.has("disable")
        || (function.hasThis() && receiver == null && r.body.function != null)) {
      r.body.judge(function.modifiers.has("disable") ? Truth.NO : Truth.UNKNOWN);
    }
    Type modelled = r.libraryModels.resultTypeOf(function);
    Type result = modelled != null ? modelled : r.functions.resultOf(function);
    Value self = function.modifiers.has("inout") ? receiver : null;
    Value value =
        result(
            result,
            r.functions.returnsRef(function),
            inout(parameters.slots(), arguments, self),
            at);
    if (r.body.function == null) {
      value.constant = r.libraryModels.resultOf(function, arguments, result);
    }
    // What a function that is written pure returns is unique, unless it came in as an argument.
    value.fresh =
        !value.lvalue
            && function.modifiers.has("pure")
            && receiver == null
            && parameters.slots().stream()
                .noneMatch(slot -> slot.type().unqualified().equals(result));
    return value;
  }

  /** Records each function that the call may mean, as a call that may not happen. */
  private Value eitherOf(
      List<Function> chosen,
      @Nullable Value receiver,
      List<Value> arguments,
      int at,
      Scope scope,
      boolean implicit) {
    Unresolved ambiguous =
        Unresolved.because("an ambiguous call", "of '" + chosen.get(0).name + "'");
    for (Value argument : arguments) {
      ambiguous = argument.failure != null ? argument.failure : ambiguous;
    }
    List<Value> results = new ArrayList<>();
    for (Function function : chosen) {
      results.add(
          r.body.within(
              r.body.undecided(ambiguous),
              () -> invoke(function, receiver, arguments, at, scope, implicit)));
    }
    Value first = results.get(0);
    if (results.stream().anyMatch(other -> !Conversions.alike(other.type, first.type))) {
      throw ambiguous;
    }
    first.cleanup = results.stream().flatMap(result -> result.cleanup.stream()).toList();
    return first;
  }

  /** A default argument is evaluated by the caller. */
  private void defaults(Function function, int given, int at) {
    List<Parameter> written = function.declaration.parameters();
    int missing = r.functions.parametersOf(function).slots().size() - given;
    if (r.body.function == null || missing <= 0 || missing > written.size()) {
      return;
    }
    for (int i = written.size() - missing; i < written.size(); i++) {
      Expr fallback = written.get(i).fallback();
      if (fallback != null && !(fallback instanceof Expr.Literal) && !written.get(i).is("lazy")) {
        Body evaluation = new Body(function);
        r.in(evaluation, () -> r.expressions.operand(fallback, function.scope));
        for (Event event : evaluation.events) {
          Event copy = r.body.add(at, event.action);
          copy.use = event.use;
          copy.defaulted = true;
        }
      }
    }
  }

  private Value result(Type type, boolean byReference, int inout, int at) {
    Value value = new Value(type.withInoutAs(inout));
    value.lvalue = byReference;
    return byReference ? value : r.lifetimes.temporary(value, at);
  }

  /** Returns the qualifier that {@code inout} stands for in one call. */
  private int inout(List<Signature.Slot> slots, List<Value> arguments, @Nullable Value self) {
    Set<Integer> seen = new HashSet<>();
    if (self != null) {
      seen.add(self.type.qualifiers() & Type.READ_ONLY);
    }
    for (int i = 0; i < slots.size() && i < arguments.size(); i++) {
      Type wanted = slots.get(i).type();
      Type given = r.declarations.base(arguments.get(i).type);
      // A copy of an array or a pointer may have other qualifiers than its elements.
      for (boolean copied = !slots.get(i).byReference();
          wanted.inner() != null
              && given.inner() != null
              && (!wanted.has(Type.INOUT) || (copied && wanted.next().has(Type.INOUT)));
          copied = false) {
        wanted = wanted.next();
        given = given.next();
      }
      if (wanted.has(Type.INOUT) && !given.is(Kind.NULL)) {
        seen.add(given.qualifiers() & Type.READ_ONLY);
      }
    }
    return seen.isEmpty() ? 0 : seen.size() == 1 ? seen.iterator().next() : Type.CONST;
  }

  private static boolean isLazy(Value value) {
    return value.variable != null && value.variable.passing == Signature.Passing.LAZY;
  }

  /** Properties of arrays that are functions in the runtime may be written with parentheses. */
  private static boolean isBuiltInCall(Expr.Call call, Value value) {
    return call.callee() instanceof Expr.Member member
        && value.variable == null
        && Set.of("dup", "idup", "keys", "values").contains(member.name());
  }
}
