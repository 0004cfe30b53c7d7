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
import org.jspecify.annotations.Nullable;

/** Evaluates {@code static assert}, and pairs the members that {@code Implements} compares. */
public final class Requirements {
  /** A {@code static assert} of {@code Implements}, or of its negation. */
  public record Claim(
      Decl.StaticAssert assertion, Expr.Instantiate test, boolean negated, Scope scope) {}

  /** For each member of the interface, the model's methods whose types fit it. */
  public record Pairing(Type model, Type wanted, Map<Function, List<Function>> offers) {}

  public final List<Claim> claims = new ArrayList<>();

  private final Resolver r;

  Requirements(Resolver r) {
    this.r = r;
  }

  /** Returns null if the claim is about some other template of that name. */
  public @Nullable Pairing pairingOf(Claim claim) {
    Meaning named = r.aside(() -> r.templates.named(claim.test.template(), claim.scope));
    return named instanceof Meaning.Overloads o && r.attributes.isPredeclared(o.candidates().get(0))
        ? pair(r.expressions.symbolic(claim.test.arguments(), claim.scope), claim.scope)
        : null;
  }

  void assertion(Decl.StaticAssert assertion, Scope scope, boolean local) {
    Expr test = assertion.test();
    boolean negated = test instanceof Expr.Unary not && not.operator().equals("!");
    if ((negated ? ((Expr.Unary) test).operand() : test) instanceof Expr.Instantiate e
        && nameOf(e.template()).equals("Implements")
        && r.isOwn(assertion.at())) {
      claims.add(new Claim(assertion, e, negated, scope));
    } else if (local && (scope.instance != null || r.tentative)) {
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

  private static String nameOf(Expr template) {
    return template instanceof Expr.Name name
        ? name.name()
        : template instanceof Expr.Member m ? m.name() : "";
  }
}
