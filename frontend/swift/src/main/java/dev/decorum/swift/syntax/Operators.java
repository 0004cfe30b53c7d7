package dev.decorum.swift.syntax;

import dev.decorum.swift.syntax.Declaration.PrecedenceGroup;
import dev.decorum.swift.syntax.Expression.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;

/** The operators and precedence groups of a module, which turn sequences into trees. */
public final class Operators {
  private static final String DEFAULT_GROUP = "DefaultPrecedence";

  private final Map<String, String> groupOfOperator =
      new HashMap<>(
          Map.of(
              "=", "AssignmentPrecedence",
              "?", "TernaryPrecedence",
              "->", "FunctionArrowPrecedence",
              "is", "CastingPrecedence",
              "as", "CastingPrecedence",
              "as?", "CastingPrecedence",
              "as!", "CastingPrecedence"));

  private final Map<String, List<String>> directlyBelow = new HashMap<>();
  private final Map<String, Set<String>> below = new HashMap<>();
  private final Set<String> rightAssociative = new HashSet<>();
  private final IdentityHashMap<Expression, Expression> folded = new IdentityHashMap<>();

  /** Tells the name of an operator from that of anything else. */
  public static boolean isOperator(String name) {
    int first = name.codePointAt(0);
    if (first < 0x80) {
      return "/=-+!*%<>&|^~?.".indexOf(first) >= 0;
    }
    SwiftLexer lexer = new SwiftLexer(CharStreams.fromString(name));
    return lexer.nextToken().getType() == SwiftLexer.SYMBOLS;
  }

  /** Takes note of an operator or a precedence group, and ignores other declarations. */
  public void declare(Declaration declaration) {
    String name = declaration.head().name().text();
    if (declaration instanceof Declaration.Operator operator && operator.head().has("infix")) {
      groupOfOperator.put(name, operator.group() == null ? DEFAULT_GROUP : operator.group());
    } else if (declaration instanceof PrecedenceGroup group) {
      directlyBelow(name).addAll(group.higherThan());
      for (String higher : group.lowerThan()) {
        directlyBelow(higher).add(name);
      }
      if (group.rightAssociative()) {
        rightAssociative.add(name);
      }
    }
  }

  /** Returns the tree of a sequence, and any other expression as it is. */
  public Expression fold(Expression expression) {
    if (!(expression instanceof Expression.Sequence sequence)) {
      return expression;
    }
    Expression tree = folded.get(sequence);
    if (tree == null) {
      tree = fold(treeOf(sequence));
      folded.put(sequence, tree);
    }
    return tree;
  }

  private Expression treeOf(Expression.Sequence sequence) {
    Deque<Expression> operands = new ArrayDeque<>();
    Deque<Link> pending = new ArrayDeque<>();
    operands.push(sequence.first());
    for (Link link : sequence.links()) {
      while (!pending.isEmpty() && bindsFirst(pending.element(), link)) {
        apply(pending.pop(), operands);
      }
      pending.push(link);
      operands.push(link.operand());
    }
    while (!pending.isEmpty()) {
      apply(pending.pop(), operands);
    }
    return operands.pop();
  }

  private static void apply(Link link, Deque<Expression> operands) {
    Expression right = operands.pop();
    Expression left = operands.pop();
    operands.push(
        link.middle() == null
            ? new Expression.Binary(link.operator(), left, right)
            : new Expression.Ternary(left, link.middle(), right));
  }

  private boolean bindsFirst(Link left, Link right) {
    if (left.operand() instanceof Expression.TypeValue) {
      return true;
    }
    String first = groupOfOperator.getOrDefault(left.operator().text(), DEFAULT_GROUP);
    String second = groupOfOperator.getOrDefault(right.operator().text(), DEFAULT_GROUP);
    return first.equals(second)
        ? !rightAssociative.contains(first)
        : !below(second).contains(first);
  }

  private Set<String> below(String group) {
    Set<String> lower = below.get(group);
    if (lower == null) {
      lower = new HashSet<>();
      Deque<String> unseen = new ArrayDeque<>(directlyBelow(group));
      while (!unseen.isEmpty()) {
        String next = unseen.pop();
        if (lower.add(next)) {
          unseen.addAll(directlyBelow(next));
        }
      }
      below.put(group, lower);
    }
    return lower;
  }

  private List<String> directlyBelow(String group) {
    return directlyBelow.computeIfAbsent(group, unused -> new ArrayList<>());
  }
}
