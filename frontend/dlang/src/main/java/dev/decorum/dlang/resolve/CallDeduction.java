package dev.decorum.dlang.resolve;

import static java.util.Objects.requireNonNull;

import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instantiates a template for a call, from the types of the call's arguments. */
final class CallDeduction {
  /** The functions and templates that an instance offers under its own name. */
  record Result(List<Symbol> members, boolean sure, int rank) {}

  private static final int STRUCTURED = 4;

  private final Resolver r;

  CallDeduction(Resolver r) {
    this.r = r;
  }

  List<Result> deduce(
      Template template,
      List<Meaning> explicit,
      @Nullable Value receiver,
      List<Value> arguments,
      Scope scope) {
    List<Result> results = new ArrayList<>(1);
    List<Decl.Function> functions = Templates.functionsOf(template);
    for (Decl.Function function : functions) {
      Deduction deduction = new Deduction(r, template.declaration.parameters(), template.scope);
      if (deduction.explicit(explicit)
          && gather(deduction, template, function, receiver, arguments)) {
        Result result = finish(deduction, template, function, arguments, scope);
        if (result != null
            && results.stream().noneMatch(other -> other.members.equals(result.members))) {
          results.add(result);
        }
      }
    }
    if (results.isEmpty() && (functions.isEmpty() || !template.declaration.shorthand())) {
      Deduction deduction = new Deduction(r, template.declaration.parameters(), template.scope);
      Result result =
          deduction.explicit(explicit) ? finish(deduction, template, null, arguments, scope) : null;
      return result == null ? List.of() : List.of(result);
    }
    return results;
  }

  private @Nullable Result finish(
      Deduction deduction,
      Template template,
      Decl.@Nullable Function function,
      List<Value> arguments,
      Scope scope) {
    Truth fits = deduction.complete();
    boolean automatic =
        function != null && function.parameters().stream().anyMatch(p -> p.is("auto"));
    List<Boolean> lvalues =
        automatic ? arguments.stream().map(argument -> argument.lvalue).toList() : List.of();
    fits = fits == Truth.NO ? fits : fits.and(r.templates.constraint(template, deduction, lvalues));
    if (fits == Truth.NO) {
      return null;
    }
    Instance instance = r.templates.instance(template, deduction.arguments(), lvalues, scope);
    int rank = deduction.rank();
    for (Parameter parameter : function == null ? List.<Parameter>of() : function.parameters()) {
      rank += deduction.indexOf(parameter.type()) < 0 && !parameter.variadic() ? STRUCTURED : 0;
    }
    Meaning member = r.templates.meaningOf(instance);
    if (member instanceof Meaning.Overloads overloads) {
      return new Result(r.templates.settled(overloads), fits == Truth.YES, rank);
    }
    if (member instanceof Instance) {
      return null;
    }
    throw Unresolved.because(
        "a compile-time construct", "'" + template.name + "' is called, and is no function");
  }

  /** Binds parameters from the arguments, and returns false if there are too few or too many. */
  private boolean gather(
      Deduction deduction,
      Template template,
      Decl.Function function,
      @Nullable Value receiver,
      List<Value> arguments) {
    for (int i = 0; i < template.declaration.parameters().size(); i++) {
      if (deduction.is(i, TemplateParameter.Kind.THIS)
          && receiver != null
          && deduction.get(i) == null) {
        deduction.set(i, receiver.type);
      }
    }
    List<Parameter> parameters = function.parameters();
    List<Runnable> later = new ArrayList<>(0);
    int next = 0;
    for (int p = 0; p < parameters.size(); p++) {
      Parameter parameter = parameters.get(p);
      Expr pattern = parameter.type();
      int index = deduction.indexOf(pattern);
      if (pattern == null) {
        return true;
      } else if (deduction.is(index, TemplateParameter.Kind.SEQUENCE)) {
        long after =
            parameters.stream().skip(p + 1L).filter(rest -> rest.fallback() == null).count();
        int end = Math.max(next, arguments.size() - (int) after);
        List<Meaning> types =
            new ArrayList<>(
                deduction.get(index) instanceof Meaning.Sequence s ? s.elements() : List.of());
        for (int i = next + types.size();
            i < end && (after > 0 || p == parameters.size() - 1 || deduction.get(index) == null);
            i++) {
          types.add(
              passedType(parameter, arguments.get(i)).without(Functions.qualifiersOf(parameter)));
        }
        deduction.set(index, new Meaning.Sequence(types));
        next += types.size();
      } else if (next >= arguments.size()) {
        if (parameter.fallback() == null && !parameter.variadic() && index >= 0) {
          return false;
        }
        if (index >= 0
            && parameter.fallback() != null
            && deduction.get(index) == null
            && template.declaration.parameters().get(index).fallback() == null) {
          deduction.set(
              index,
              r.aside(
                      () ->
                          r.expressions.value(
                              requireNonNull(parameter.fallback()), deduction.scope()))
                  .type);
        }
      } else {
        if (parameter.variadic()
            && pattern instanceof Expr.Index array
            && (arguments.size() > next + 1
                || depthOf(arguments.get(next).type) < depthOf(array))) {
          for (Value element : arguments.subList(next, arguments.size())) {
            match(deduction, parameter, array.target(), element);
          }
          break;
        }
        Value argument = arguments.get(next++);
        Runnable matching = () -> match(deduction, parameter, pattern, argument);
        boolean yields =
            argument.constant != null
                || argument.adaptable
                || argument.type.is(Kind.NULL)
                || argument.type.is(Kind.LAMBDA)
                || argument.elements != null;
        if (yields) {
          later.add(matching);
        } else {
          matching.run();
        }
      }
    }
    later.forEach(Runnable::run);
    return true;
  }

  private void match(Deduction deduction, Parameter parameter, Expr pattern, Value argument) {
    int index =
        deduction.indexOf(
            pattern instanceof Expr.QualifiedType qualified ? qualified.type() : pattern);
    if (index >= 0
        && deduction.get(index) instanceof Type before
        && !argument.lvalue
        && r.conversions.of(argument, before) != Match.NO
        && (argument.constant != null || argument.adaptable)) {
      return;
    }
    if (argument.type.is(Kind.LAMBDA)) {
      lambda(deduction, pattern, argument);
      return;
    }
    if (argument.type.is(Kind.UNKNOWN) && pattern instanceof Expr.Keyword) {
      return;
    }
    Type type = passedType(parameter, argument);

    if (argument.elements != null
        && pattern instanceof Expr.Index array
        && !array.arguments().isEmpty()) {
      type = type.next().array(argument.elements.size());
    }
    deduction.match(pattern, type, Functions.qualifiersOf(parameter));
  }

  /** A lambda without types takes them from the parameter, and may then tell its result. */
  private void lambda(Deduction deduction, Expr pattern, Value argument) {
    if (pattern instanceof Expr.CallableType callable) {
      Function.Parameters wanted =
          r.functions.parameters(callable.parameters(), deduction.scope(), List.of());
      Function instance = r.lambdas.instanceFor((Template) argument.type.symbol(), wanted.slots());
      if (instance != null) {
        deduction.match(callable.result(), r.functions.resultOf(instance), 0);
      }
    }
  }

  /** A copy of an array or a pointer sheds its own qualifiers. */
  private static Type passedType(Parameter parameter, Value argument) {
    Type type = argument.known().type;
    boolean copied = !parameter.is("ref") || (parameter.is("auto") && !argument.lvalue);
    return copied && (type.is(Kind.SLICE) || type.is(Kind.POINTER)) ? type.unqualified() : type;
  }

  private static int depthOf(Type type) {
    return type.isArray() ? 1 + depthOf(type.next()) : 0;
  }

  private static int depthOf(Expr pattern) {
    return pattern instanceof Expr.Index array
        ? 1 + depthOf(array.target())
        : pattern instanceof Expr.QualifiedType qualified ? depthOf(qualified.type()) : 0;
  }
}
