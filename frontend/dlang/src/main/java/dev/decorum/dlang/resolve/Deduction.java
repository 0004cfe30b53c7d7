package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.syntax.Expr;
import dev.decorum.dlang.syntax.Parameter;
import dev.decorum.dlang.syntax.TemplateParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Binds the parameters of one template, or of one {@code is} expression.
 *
 * <p>Matching a pattern only gathers bindings, and is lenient. Whether they are right shows when
 * the pattern is evaluated with them and compared.
 */
final class Deduction {
  private static final int SPECIALIZED = 100;
  private static final int CLOSER = 10;

  private final Resolver r;
  private final List<TemplateParameter> parameters;
  private final Scope outer;
  private final @Nullable Meaning[] bound;
  private final BitSet fixed = new BitSet();
  private int closeness;

  Deduction(Resolver r, List<TemplateParameter> parameters, Scope outer) {
    this.r = r;
    this.parameters = parameters;
    this.outer = outer;
    bound = new Meaning[parameters.size()];
  }

  /** Binds the arguments after {@code !}, and returns whether they are of the right kinds. */
  boolean explicit(List<Meaning> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (i >= bound.length) {
        return false;
      }
      if (parameters.get(i).kind() == TemplateParameter.Kind.SEQUENCE) {
        bound[i] = new Meaning.Sequence(arguments.subList(i, arguments.size()));
        fixed.set(i);
        return true;
      }
      bound[i] = admitted(parameters.get(i), arguments.get(i));
      fixed.set(i);
      if (bound[i] == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the parameter that an expression is the bare name of, or -1. */
  int indexOf(@Nullable Expr expression) {
    for (int i = 0; i < bound.length && expression instanceof Expr.Name name; i++) {
      if (parameters.get(i).name().equals(name.name())) {
        return i;
      }
    }
    return -1;
  }

  boolean is(int index, TemplateParameter.Kind kind) {
    return index >= 0 && parameters.get(index).kind() == kind;
  }

  @Nullable Meaning get(int index) {
    return bound[index];
  }

  void set(int index, Meaning meaning) {
    bound[index] = meaning;
  }

  /**
   * Gathers bindings from a type. The pattern around it supplies the qualifiers {@code implied}.
   */
  void match(Expr pattern, Type type, int implied) {
    int index = indexOf(pattern);
    if (index >= 0) {
      int removed = (implied & (Type.CONST | Type.INOUT)) != 0 ? implied | Type.READ_ONLY : implied;
      bindType(index, type.without(removed));
    } else if (pattern instanceof Expr.QualifiedType p) {
      match(p.type(), type, implied | Type.qualifierOf(p.qualifier()));
    } else if (type.is(Kind.ENUM)) {
      match(pattern, r.declarations.base(type), implied);
    } else if (pattern instanceof Expr.PointerType p && type.is(Kind.POINTER)) {
      match(p.pointee(), type.next(), implied);
    } else if (pattern instanceof Expr.PointerType p && type.is(Kind.FUNCTION_POINTER)) {
      match(p.pointee(), type.withKind(Kind.FUNCTION).unqualified(), 0);
    } else if (pattern instanceof Expr.Index p && type.inner() != null) {
      matchArray(p, type, implied);
    } else if (pattern instanceof Expr.Intrinsic p
        && type.is(Kind.VECTOR)
        && p.arguments().size() == 1) {
      match(p.arguments().get(0), type.next(), implied);
    } else if (pattern instanceof Expr.CallableType p && type.isCallable()) {
      match(p.result(), type.signature().result(), 0);
      matchList(
          p.parameters().stream().map(Parameter::type).filter(Objects::nonNull).toList(),
          type.signature().parameters().stream().<Meaning>map(Signature.Slot::type).toList());
    } else if (type.isAggregate() && !(pattern instanceof Expr.Name)) {
      matchAggregate(pattern, type, implied);
    }
  }

  /**
   * Applies specializations and defaults, and returns whether every parameter is then satisfied.
   */
  Truth complete() {
    Truth satisfied = Truth.YES;
    for (int i = 0; i < bound.length && satisfied != Truth.NO; i++) {
      TemplateParameter parameter = parameters.get(i);
      if (bound[i] == null && parameter.kind() == TemplateParameter.Kind.SEQUENCE) {
        bound[i] = new Meaning.Sequence(List.of());
      } else if (bound[i] == null && parameter.fallback() != null) {
        bound[i] = admitted(parameter, r.expressions.symbolic(parameter.fallback(), scope()));
      }
      Meaning argument = bound[i];
      Expr specialization = parameter.bound();
      if (argument != null && specialization != null) {
        satisfied = satisfied.and(specializes(i, argument, specialization));
      }
    }
    return Arrays.asList(bound).contains(null) ? Truth.NO : satisfied;
  }

  List<Meaning> arguments() {
    return Arrays.stream(bound).map(Objects::requireNonNull).toList();
  }

  /** Returns a scope in which the parameters bound so far have their meanings. */
  Scope scope() {
    Scope scope = outer.child();
    bindIn(scope);
    return scope;
  }

  void bindIn(Scope scope) {
    for (int i = 0; i < bound.length; i++) {
      Meaning meaning = bound[i];
      if (meaning != null) {
        scope.bind(parameters.get(i).name(), meaning);
      }
    }
  }

  /** Tells how specialized the parameters are, to order templates that all fit. */
  int rank() {
    int rank = closeness;
    for (TemplateParameter parameter : parameters) {
      rank += parameter.bound() != null ? SPECIALIZED : 0;
      rank -= parameter.kind() == TemplateParameter.Kind.SEQUENCE ? 2 : 0;
      rank -= parameter.kind() == TemplateParameter.Kind.ALIAS ? 1 : 0;
    }
    return rank;
  }

  private Truth specializes(int index, Meaning argument, Expr specialization) {
    if (argument instanceof Type type) {
      // In "T : T[]", the pattern's T is the one that the template sees.
      bound[index] = null;
      fixed.clear(index);
      match(specialization, type, 0);
      bound[index] = bound[index] == null ? type : bound[index];
      fixed.set(index);
      Match match = r.conversions.of(type, r.types.type(specialization, scope()));
      closeness += match == Match.EXACT ? 2 * CLOSER : match == Match.QUALIFIED ? CLOSER : 0;
      return match.truth();
    }
    Meaning wanted = r.expressions.symbolic(specialization, scope());
    return argument instanceof Value a && wanted instanceof Value b
        ? Constants.compare("==", a, b)
        : Truth.of(Templates.keyOf(argument).equals(Templates.keyOf(wanted)));
  }

  private @Nullable Meaning admitted(TemplateParameter parameter, Meaning argument) {
    if (parameter.kind() == TemplateParameter.Kind.ALIAS
        || parameter.kind() == TemplateParameter.Kind.SEQUENCE) {
      return argument;
    }
    Expr written = parameter.type();
    if (written == null || argument instanceof Type) {
      return written == null && argument instanceof Type ? argument : null;
    }
    if (argument instanceof Meaning.Overloads o
        && (Lambdas.isLiteral(o)
            || (o.explicit() == null && o.candidates().get(0) instanceof Template))) {
      return null;
    }
    Value value = r.aside(() -> r.expressions.asValue(argument, 0, outer));
    if (value.lvalue && !value.type.has(Type.READ_ONLY)) {
      return null;
    }
    match(written, value.type, 0);
    Type type = r.types.type(written, scope());
    Match match = r.conversions.of(value, type);
    if (match == Match.NO) {
      return null;
    }
    closeness -= match == Match.EXACT ? 0 : 1;
    Value converted = Value.constant(type, value.constant);
    converted.variable = value.variable;
    converted.adaptable = value.adaptable;
    converted.folded = true;
    return converted;
  }

  /** Two arguments that disagree settle on the type that both convert to. */
  private void bindType(int index, Type type) {
    if (fixed.get(index) || parameters.get(index).kind() == TemplateParameter.Kind.VALUE) {
      return;
    }
    if (!(bound[index] instanceof Type before)) {
      bound[index] = type;
    } else if (r.conversions.of(type, before) == Match.NO
        || (type.kind().isArithmetic() && before.kind().isArithmetic())) {
      if (r.conversions.of(before, type) != Match.NO) {
        bound[index] = r.conversions.common(new Value(before), new Value(type));
      }
    }
  }

  private void matchArray(Expr.Index pattern, Type type, int implied) {
    // Elements are not copied, so their qualifiers win over those of an argument that is.
    int element = indexOf(pattern.target());
    if (element >= 0
        && !fixed.get(element)
        && bound[element] instanceof Type before
        && before.bare().equals(type.next().bare())
        && !r.conversions.aliases(type.next(), before)) {
      bound[element] = null;
    }
    match(pattern.target(), type.next(), implied);
    if (pattern.arguments().size() == 1) {
      Expr subscript = pattern.arguments().get(0);
      int index = indexOf(subscript);
      if (type.is(Kind.MAP)) {
        match(subscript, type.key(), 0);
      } else if (type.is(Kind.STATIC_ARRAY)
          && index >= 0
          && bound[index] == null
          && !is(index, TemplateParameter.Kind.TYPE)) {
        bound[index] = Value.constant(Type.SIZE, type.length() < 0 ? null : type.length());
      }
    }
  }

  private void matchAggregate(Expr pattern, Type type, int implied) {
    if (pattern instanceof Expr.Instantiate p) {
      List<Aggregate> options = new ArrayList<>(List.of(type.aggregate()));
      options.addAll(r.aggregates.ancestorsOf(type.aggregate()));
      for (Aggregate option : options) {
        Instance instance = option.eponymousOf();
        if (instance != null && isTemplate(p.template(), instance.template)) {
          matchList(p.arguments(), Meaning.Sequence.of(instance.arguments).elements());
          return;
        }
      }
    }
    Type inner = r.conversions.aliasedType(type);
    if (inner != null) {
      r.step(
          () -> {
            match(pattern, inner, implied);
            return inner;
          });
    }
  }

  private boolean isTemplate(Expr named, Template template) {
    int index = indexOf(named);
    if (index >= 0 && bound[index] == null) {
      bound[index] = Meaning.Overloads.of(List.of(template));
    }
    Scope scope = scope();
    return r.aside(() -> r.templates.named(named, scope)) instanceof Meaning.Overloads overloads
        && overloads.candidates().contains(template);
  }

  private void matchList(List<Expr> patterns, List<Meaning> actual) {
    for (int i = 0; i < patterns.size() && i <= actual.size(); i++) {
      int index = indexOf(patterns.get(i));
      if (is(index, TemplateParameter.Kind.SEQUENCE)) {
        bound[index] =
            bound[index] != null
                ? bound[index]
                : new Meaning.Sequence(actual.subList(i, actual.size()));
      } else if (i < actual.size() && actual.get(i) instanceof Type type) {
        match(patterns.get(i), type, 0);
      } else if (i < actual.size() && index >= 0 && bound[index] == null) {
        bound[index] = admitted(parameters.get(index), actual.get(i));
      }
    }
  }
}
