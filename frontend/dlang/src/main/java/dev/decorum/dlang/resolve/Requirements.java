package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.AttributeScope;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.model.Meaning;
import dev.decorum.dlang.model.Scope;
import dev.decorum.dlang.model.Symbol;
import dev.decorum.dlang.model.Template;
import dev.decorum.dlang.model.Truth;
import dev.decorum.dlang.model.Type;
import dev.decorum.dlang.model.Unresolved;
import dev.decorum.dlang.model.Value;
import dev.decorum.dlang.model.Variable;
import dev.decorum.dlang.syntax.Attribute;
import dev.decorum.dlang.syntax.Decl;
import dev.decorum.dlang.syntax.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Evaluates {@code static assert}, and pairs the members that {@code Implements} compares. */
public final class Requirements {
  /** A {@code static assert} in the user's code. */
  public record Assertion(Decl.StaticAssert declaration, Scope scope) {}

  /** An assertion needs {@code Implements} to hold, or if it is {@code negated} not to hold. */
  public record Claim(Expr.Instantiate test, boolean negated, Scope scope) {}

  /** What an assertion claims, and whether it asks for anything else too. */
  public static final class Claims {
    public final List<Claim> all = new ArrayList<>();
    public boolean others;
  }

  /** For each member of the interface, the model's methods whose types fit it. */
  public record Pairing(Type model, Type wanted, Map<Function, List<Function>> offers) {}

  public final List<Assertion> assertions = new ArrayList<>();

  private final Resolver r;

  Requirements(Resolver r) {
    this.r = r;
  }

  public Claims claimsOf(Assertion assertion) {
    Claims claims = new Claims();
    r.tentatively(true, () -> unfold(assertion.declaration.test(), false, assertion.scope, claims));
    return claims;
  }

  public Pairing pairingOf(Claim claim) {
    return pair(r.expressions.symbolic(claim.test.arguments(), claim.scope), claim.scope);
  }

  /** Looks through negations, conjunctions and named constants. */
  private Claims unfold(Expr test, boolean negated, Scope scope, Claims claims) {
    if (test instanceof Expr.Unary not && not.operator().equals("!")) {
      return unfold(not.operand(), !negated, scope, claims);
    }
    if (test instanceof Expr.Binary both && both.operator().equals(negated ? "||" : "&&")) {
      return unfold(both.right(), negated, scope, unfold(both.left(), negated, scope, claims));
    }
    try {
      if (test instanceof Expr.Instantiate e
          && r.aside(() -> r.templates.named(e.template(), scope))
              instanceof Meaning.Overloads named
          && r.attributes.isPredeclared(named.candidates().get(0))
          && named.name().equals("Implements")) {
        claims.all.add(new Claim(e, negated, scope));
        return claims;
      }
      boolean mayBeNamed =
          test instanceof Expr.Name
              || test instanceof Expr.Member
              || test instanceof Expr.Instantiate;
      if (mayBeNamed
          && r.expressions.symbolic(test, scope) instanceof Value value
          && value.variable != null
          && r.isOwn(value.variable.at)
          && value.variable.declaration != null
          && value.variable.declaration.initializer() != null) {
        Variable constant = value.variable;
        Expr definition = value.variable.declaration.initializer();

        return r.step(() -> unfold(definition, negated, constant.scope, claims));
      }
    } catch (Unresolved unknown) {
      // Other assertions are the compiler's to check.
    }
    claims.others = true;
    return claims;
  }

  void assertion(Decl.StaticAssert assertion, Scope scope, boolean local) {
    Expr test = assertion.test();
    if (r.isOwn(assertion.at()) && !r.speculation.trying && !r.body.isUndecided()) {
      assertions.add(new Assertion(assertion, scope));
    }
    if (local && (scope.instance != null || r.tentative)) {
      Truth holds = r.conditions.truthOf(test, scope, Truth.NO);
      holds =
          holds == Truth.UNKNOWN && r.speculation.isConstant(test, scope) == Truth.NO
              ? Truth.NO
              : holds;
      r.body.judge(holds);
      r.body.mayBeRefused |= holds == Truth.NO;
    } else if (scope.instance != null && scope.instance.members.equals(scope)) {
      scope.instance.assertions.add(() -> r.conditions.truthOf(test, scope, Truth.UNKNOWN));
    }
  }

  /** Evaluates {@code Implements} in a condition. Where attributes matter, only the rules know. */
  Truth structurally(List<Meaning> arguments, Scope scope) {
    Truth holds = Truth.YES;
    for (Map.Entry<Function, List<Function>> member : pair(arguments, scope).offers.entrySet()) {
      boolean demands = !requiredOf(member.getKey()).isEmpty();
      holds =
          holds.and(member.getValue().isEmpty() ? Truth.NO : demands ? Truth.UNKNOWN : Truth.YES);
    }
    return holds;
  }

  /** Returns each {@code RequiredAttrs} around a member, outermost first. */
  public List<List<String>> requiredOf(Function member) {
    Deque<List<String>> required = new ArrayDeque<>();
    addRequired(member.modifiers.own(), member.scope, required);
    for (AttributeScope s = member.modifiers.enclosing(); s != null; s = s.parent) {
      addRequired(s.attributes, s.names, required);
    }
    return List.copyOf(required);
  }

  private void addRequired(List<Attribute> attributes, Scope scope, Deque<List<String>> required) {
    for (int i = attributes.size() - 1; i >= 0; i--) {
      List<String> members = r.attributes.appliedBy(attributes.get(i), scope).required();
      if (members != null) {
        required.addFirst(members);
      }
    }
  }

  private Pairing pair(List<Meaning> arguments, Scope scope) {
    if (arguments.size() < 2) {
      throw Unresolved.mismatch("'Implements' takes a model and an interface");
    }
    Type model = r.types.asType(arguments.get(0));
    Type wanted =
        r.types.asType(
            arguments.get(1) instanceof Meaning.Overloads template
                ? r.templates.instantiate(
                    template.candidates(), arguments.subList(2, arguments.size()), scope)
                : arguments.get(1));
    if (!wanted.isAggregate()) {
      throw Unresolved.mismatch("'" + wanted + "' has no members to require");
    }
    Map<Function, List<Function>> offers = new LinkedHashMap<>();
    for (Symbol symbol : r.declarer.all(r.declarer.membersOf(wanted.aggregate()))) {
      if (symbol instanceof Function member) {
        offers.put(member, model.isAggregate() ? offersOf(model, member, scope) : List.of());
      }
    }
    return new Pairing(model, wanted, offers);
  }

  private List<Function> offersOf(Type model, Function member, Scope scope) {
    List<Symbol> candidates = new ArrayList<>();
    if (r.aside(
                () ->
                    Optional.ofNullable(r.members.ownMember(model, member.name, member.at, scope)))
            .orElse(null)
        instanceof Meaning.Overloads found) {
      candidates.addAll(found.candidates());
    }
    List<Value> arguments =
        r.functions.parametersOf(member).slots().stream()
            .map(slot -> Value.lvalue(slot.type()))
            .toList();
    for (Symbol candidate : List.copyOf(candidates)) {
      if (candidate instanceof Template template) {
        r.callDeduction
            .deduce(template, List.of(), Value.lvalue(model), arguments, scope)
            .forEach(result -> candidates.addAll(result.members()));
      }
    }
    List<Function> offers = new ArrayList<>();
    for (Symbol candidate : candidates) {
      if (candidate instanceof Function offer
          && r.overrides.sameParameters(offer, member)
          && r.conversions.isCovariant(r.functions.resultOf(offer), r.functions.resultOf(member))) {
        offers.add(offer);
      }
    }
    return offers;
  }
}
