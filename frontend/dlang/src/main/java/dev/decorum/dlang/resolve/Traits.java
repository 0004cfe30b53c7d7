package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Aggregate;
import dev.decorum.dlang.model.Alias;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Instance;
import dev.decorum.dlang.model.Kind;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Signature;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates {@code __traits}. A question that is not modelled gets an unknown answer. */
final class Traits {
  private final Resolver r;
  private final Reflection reflection;

  Traits(Resolver r) {
    this.r = r;
    reflection = new Reflection(r);
  }

  Meaning evaluate(Expr.Intrinsic e, Scope scope) {
    String name = e.arguments().get(0) instanceof Expr.Name word ? word.name() : "";
    List<Expr> operands = e.arguments().subList(1, e.arguments().size());
    if (name.equals("compiles")) {
      Truth all = Truth.of(!operands.isEmpty());
      for (Expr operand : operands) {
        all = all.and(r.speculation.attempt(() -> compiled(operand, scope), unused -> {}));
      }
      return Value.of(all);
    }
    if (name.equals("getMember") && operands.size() == 2) {
      String member = text(r.expressions.symbolic(operands.get(1), scope));
      return r.expressions.evaluate(new Expr.Member(e.at(), operands.get(0), member), scope);
    }
    if (name.equals("parent")
        && operands.size() == 1
        && operands.get(0) instanceof Expr.Member generated
        && generated.name().startsWith("__x")) {
      Type owner = typeOf(r.expressions.symbolic(generated.target(), scope));
      if (owner != null) {
        return owner.unqualified();
      }
    }
    List<Meaning> arguments = r.expressions.symbolic(operands, scope);
    Meaning answer =
        arguments.isEmpty()
            ? null
            : arguments.size() == 2
                ? ofTwo(name, arguments.get(0), arguments.get(1), e.at(), scope)
                : null;
    answer = answer != null || arguments.size() != 1 ? answer : ofOne(name, arguments.get(0));
    if (answer != null) {
      return answer;
    }
    if (name.startsWith("is") || name.startsWith("has")) {
      return Value.of(Truth.UNKNOWN);
    }
    if (name.startsWith("classInstance")) {
      Value size = new Value(Type.SIZE);
      size.folded = true;
      size.narrowed = true;
      return size;
    }
    if (name.equals("initSymbol")) {
      return new Value(Type.VOID.qualified(Type.CONST).slice());
    }
    if (name.equals("getLinkage") || name.equals("identifier")) {
      return Literals.unknownText();
    }
    throw Unresolved.because("a compile-time construct", "'__traits(" + name + ")'");
  }

  private Meaning compiled(Expr operand, Scope scope) {
    Meaning meaning = r.expressions.evaluate(operand, scope);
    if (meaning instanceof Meaning.Overloads overloads) {
      if (Lambdas.isLiteral(overloads) || overloads.uniform()) {
        return r.expressions.asValue(meaning, operand.at(), scope);
      }
      r.templates.settled(overloads);
    }
    return meaning;
  }

  private @Nullable Meaning ofTwo(String name, Meaning first, Meaning second, int at, Scope scope) {
    return switch (name) {
      case "isSame" -> Value.of(same(first, second));
      case "hasMember" -> {
        Meaning subject =
            first instanceof Variable variable ? r.declarations.typeOf(variable) : first;
        yield Value.of(hasMember(subject, text(second), at, scope));
      }
      case "getOverloads" -> {
        Type type = typeOf(first);
        if (type == null || !type.isAggregate()) {
          yield null;
        }
        List<Symbol> found = r.lookup.in(type.aggregate(), text(second));
        yield found.stream().anyMatch(Alias.class::isInstance)
            ? null
            : Meaning.Sequence.of(
                found.stream()
                    .filter(Function.class::isInstance)
                    .map(f -> Meaning.Overloads.of(List.of(f)))
                    .toList());
      }
      default -> null;
    };
  }

  private static Truth same(Meaning first, Meaning second) {
    if (Lambdas.isIdentity(first) || Lambdas.isIdentity(second)) {
      return Truth.of(Lambdas.isIdentity(first) && Lambdas.isIdentity(second));
    }
    boolean equal = Templates.keyOf(first).equals(Templates.keyOf(second));
    boolean vague =
        (first instanceof Value a
                && second instanceof Value b
                && (a.constant == null || b.constant == null))
            || (first instanceof Meaning.Overloads f
                && second instanceof Meaning.Overloads g
                && Lambdas.isLiteral(f)
                && Lambdas.isLiteral(g));
    return vague && (!equal || first instanceof Value) ? Truth.UNKNOWN : Truth.of(equal);
  }

  private Truth hasMember(Meaning subject, String name, int at, Scope scope) {
    if (subject instanceof Type type && type.isAggregate()) {
      if (name.startsWith("__x")) {
        return Truth.of(!r.lifetimes.hooksOf(type, name.equals("__xpostblit"), 0).isEmpty());
      }
      List<Symbol> found = r.lookup.in(type.aggregate(), name);
      if (!found.isEmpty() && !(found.get(0) instanceof Alias)) {
        return Truth.YES;
      }
    }
    return r.speculation.attempt(() -> r.members.member(subject, name, at, scope), unused -> {});
  }

  private @Nullable Meaning ofOne(String name, Meaning subject) {
    Symbol symbol =
        subject instanceof Meaning.Overloads o
            ? o.candidates().get(0)
            : subject instanceof Value v
                ? v.variable
                : subject instanceof Type t && t.detail() instanceof Symbol s
                    ? s
                    : subject instanceof Symbol s ? s : null;
    Signature.Passing passing = symbol instanceof Variable variable ? variable.passing : null;
    return switch (name) {
      case "identifier" -> symbol == null ? null : Value.of(symbol.name);
      case "getLinkage" ->
          symbol == null
              ? null
              : Value.of(
                  symbol instanceof Aggregate a && r.aggregates.isForeign(a)
                      ? "C++"
                      : symbol.modifiers.linkage());
      case "getProtection", "getVisibility" ->
          symbol == null ? null : Value.of(symbol.modifiers.visibility());
      case "getAttributes" -> symbol == null ? null : reflection.attributesOf(symbol);
      case "parent" -> symbol == null ? null : Reflection.parentOf(symbol);
      case "allMembers", "derivedMembers" ->
          symbol == null ? null : reflection.membersOf(symbol, name.equals("allMembers"));
      case "isRef" -> of(passing == Signature.Passing.REF);
      case "isOut" -> of(passing == Signature.Passing.OUT);
      case "isLazy" -> of(passing == Signature.Passing.LAZY);
      case "isTemplate" ->
          of(
              symbol instanceof Template
                  && subject instanceof Meaning.Overloads o
                  && o.explicit() == null);
      case "isDisabled" -> of(symbol != null && symbol.modifiers.has("disable"));
      case "isDeprecated" -> of(symbol != null && symbol.modifiers.has("deprecated"));
      case "isStaticFunction" ->
          symbol instanceof Function f ? of(!f.hasThis() && !f.isNested()) : null;
      case "isNested" ->
          symbol instanceof Aggregate a && a.scope.owner == null && a.scope.instance == null
              ? of(false)
              : nested(symbol);
      default -> {
        Type type = typeOf(subject);
        yield type == null ? null : ofType(name, type);
      }
    };
  }

  /** An instance is nested if an argument is local, which only one without aliases rules out. */
  private static @Nullable Value nested(@Nullable Symbol symbol) {
    Instance instance =
        symbol instanceof Aggregate && symbol.scope.owner == null ? symbol.scope.instance : null;
    return instance != null
            && Meaning.Sequence.of(instance.arguments).elements().stream()
                .allMatch(a -> a instanceof Type || a instanceof Value)
        ? of(false)
        : symbol instanceof Aggregate a
                && (a.modifiers.has("static")
                    || (a.aggregate() != null && !a.isReference() && a.scope.function() == null))
            ? of(false)
            : null;
  }

  private @Nullable Meaning ofType(String name, Type type) {
    Kind kind = r.declarations.base(type).kind();
    if (kind == Kind.VECTOR) {
      return null;
    }
    return switch (name) {
      case "isArithmetic" -> of(kind.isArithmetic());
      case "isIntegral" -> of(kind.isIntegral());
      case "isFloating" -> of(kind.isFloating());
      case "isUnsigned" -> of(kind.isIntegral() && !kind.isSigned());
      case "isScalar" ->
          of(kind.isArithmetic() || kind == Kind.POINTER || kind == Kind.FUNCTION_POINTER);
      case "isStaticArray" -> of(kind == Kind.STATIC_ARRAY);
      case "isAssociativeArray" -> of(kind == Kind.MAP);
      case "isZeroInit" -> Value.of(reflection.isZeroInitialized(type));
      case "isPOD" -> of(r.lifetimes.isPlain(type));
      case "isCopyable" -> of(r.lifetimes.isCopyable(type));
      case "hasPostblit", "hasCopyConstructor" ->
          of(
              r.lifetimes.hooksOf(type, true, 0).stream()
                  .anyMatch(hook -> hook.is(Decl.Function.POSTBLIT) == name.equals("hasPostblit")));
      case "isFinalClass" -> of(kind == Kind.CLASS && type.symbol().modifiers.has("final"));
      case "isAbstractClass" ->
          kind == Kind.CLASS ? Value.of(reflection.isAbstract(type.aggregate())) : of(false);
      case "getAliasThis" -> {
        String member = type.isAggregate() ? r.aggregates.aliasThisOf(type.aggregate()) : null;
        yield new Meaning.Sequence(member == null ? List.of() : List.of(Value.of(member)));
      }

      default -> null;
    };
  }

  private @Nullable Type typeOf(Meaning subject) {
    return subject instanceof Type type
        ? type
        : subject instanceof Value value
            ? value.type
            : subject instanceof Variable variable ? r.declarations.typeOf(variable) : null;
  }

  private static Value of(boolean answer) {
    return Value.of(Truth.of(answer));
  }

  private static String text(Meaning name) {
    if (name instanceof Value value && value.constant instanceof String text) {
      return text;
    }
    throw Unresolved.because(
        "a compile-time construct", "a member whose name only running code could tell");
  }
}
