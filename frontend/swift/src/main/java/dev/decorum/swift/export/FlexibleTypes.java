package dev.decorum.swift.export;

import dev.decorum.swift.lookup.Type;
import dev.decorum.swift.lookup.Type.Flexible;
import dev.decorum.swift.lookup.Type.Form;
import dev.decorum.swift.lookup.Types;
import dev.decorum.swift.syntax.Expression;
import dev.decorum.swift.syntax.Operators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the expressions that take their type from the context, without walking them. */
final class FlexibleTypes {
  private final Operators operators;
  private final IdentityHashMap<Expression, Optional<Type>> known = new IdentityHashMap<>();

  FlexibleTypes(Operators operators) {
    this.operators = operators;
  }

  /** Returns what the form of {@code expression} says of its type, or null if it has its own. */
  @Nullable Type of(Expression expression) {
    if (expression instanceof Expression.Reference reference) {
      return Operators.isOperator(reference.name().text()) ? Types.UNKNOWN : null;
    }
    Optional<Type> type = known.get(expression);
    if (type == null) {
      type = Optional.ofNullable(find(operators.fold(expression)));
      known.put(expression, type);
    }
    return type.orElse(null);
  }

  /** Tells whether {@code expression} is an implicit member, or a chain that starts with one. */
  boolean startsImplicitly(Expression expression) {
    return of(expression) instanceof Flexible flexible && flexible.form() == Form.MEMBER;
  }

  private @Nullable Type find(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return ofLiteral(literal);
    }
    if (expression instanceof Expression.Member member) {
      return member.base() == null
          ? new Flexible(Form.MEMBER, List.of(), member.member().name().text())
          : chain(member.base());
    }
    if (expression instanceof Expression.Call call) {
      return startsImplicitly(call.callee()) ? of(call.callee()) : null;
    }
    if (expression instanceof Expression.Subscript subscript) {
      return chain(subscript.base());
    }
    if (expression instanceof Expression.Postfix postfix) {
      return chain(postfix.operand());
    }
    if (expression instanceof Expression.Prefix prefix) {
      boolean sign = List.of("-", "+", "~").contains(prefix.operator().text());
      return sign ? of(prefix.operand()) : null;
    }
    if (expression instanceof Expression.Binary binary) {
      String sign = binary.operator().text();
      if (OperatorWalker.SHIFTS.contains(sign)) {
        return of(binary.left());
      }
      return OperatorWalker.UNIFORM.contains(sign) ? joined(binary.left(), binary.right()) : null;
    }
    if (expression instanceof Expression.Ternary ternary) {
      return joined(ternary.then(), ternary.otherwise());
    }
    if (expression instanceof Expression.Tuple tuple) {
      return ofTuple(tuple);
    }
    if (expression instanceof Expression.Closure closure) {
      return new Flexible(Form.CLOSURE, Collections.nCopies(closure.arity(), Types.UNKNOWN), "");
    }
    return expression instanceof Expression.KeyPath ? Types.UNKNOWN : null;
  }

  private @Nullable Type chain(Expression base) {
    return startsImplicitly(base) ? new Flexible(Form.MEMBER) : null;
  }

  private @Nullable Type joined(Expression left, Expression right) {
    Type first = of(left);
    Type second = first == null ? null : of(right);
    if (first == null || second == null) {
      return null;
    }
    if (startsImplicitly(left) || startsImplicitly(right)) {
      return new Flexible(Form.MEMBER);
    }
    Type fraction = new Flexible(Form.FLOAT);
    if (List.of(first, second).containsAll(List.of(fraction, new Flexible(Form.INTEGER)))) {
      return fraction;
    }
    return first.equals(second) ? first : Types.UNKNOWN;
  }

  private @Nullable Type ofTuple(Expression.Tuple tuple) {
    List<Type> elements = new ArrayList<>();
    for (Expression.Argument element : tuple.elements()) {
      Type type = of(element.value());
      elements.add(type == null ? Types.UNKNOWN : type);
    }
    List<String> labels = tuple.elements().stream().map(Expression.Argument::label).toList();
    return elements.stream().anyMatch(Type::isKnown) ? new Type.Tuple(labels, elements) : null;
  }

  private @Nullable Type ofLiteral(Expression.Literal literal) {
    return switch (literal.kind()) {
      case INTEGER -> new Flexible(Form.INTEGER);
      case FLOAT -> new Flexible(Form.FLOAT);
      case STRING -> new Flexible(Form.STRING);
      case BOOLEAN -> new Flexible(Form.BOOLEAN);
      case NIL -> new Flexible(Form.NIL);
      case REGEX -> null;
      case ARRAY -> ofCollection(Form.ARRAY, literal.parts(), 1);
      case DICTIONARY -> ofCollection(Form.DICTIONARY, literal.parts(), 2);
    };
  }

  /** The elements count only if they all have one form. */
  private @Nullable Type ofCollection(Form form, List<Expression> parts, int width) {
    List<Type> first = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Type type = of(parts.get(i));
      if (i < width) {
        first.add(type == null ? Types.UNKNOWN : type);
      } else if (!first.get(i % width).equals(type)) {
        first.set(i % width, Types.UNKNOWN);
      }
    }
    boolean typed = !parts.isEmpty() && parts.stream().allMatch(part -> of(part) == null);
    return typed ? null : new Flexible(form, first, "");
  }
}
