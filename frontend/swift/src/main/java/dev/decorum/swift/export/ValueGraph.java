package dev.decorum.swift.export;

import dev.decorum.facts.Term;
import dev.decorum.swift.lookup.Scope;
import dev.decorum.swift.syntax.Name;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the integers of one body depend on one another. Nothing is computed here. A value of which
 * nothing is known has no node, and a node is written only if a fact refers to it.
 */
final class ValueGraph {
  /** The position of a function's result. That of {@code self} is 0, and parameters follow. */
  static final int RESULT = -1;

  static final int SELF = 0;

  /** Longer than any literal of an integer type, even in binary. */
  private static final int LONGEST_LITERAL = 160;

  /** One row of a relation whose first columns are the node and its body. */
  static final class Node {
    private final String relation;
    private final Name at;
    private List<@Nullable Object> details;
    private @Nullable Term site;

    private Node(String relation, Name at, @Nullable Object... details) {
      this.relation = relation;
      this.at = at;
      this.details = Arrays.asList(details);
    }

    /** Turns a copy into a value of which nothing is known. */
    void disconnect() {
      details = List.of(0);
    }
  }

  private final Facts facts;
  private final Term body;
  private final Scope scope;
  private final Deque<Node> unwritten = new ArrayDeque<>();

  ValueGraph(Facts facts, Term body, Scope scope) {
    this.facts = facts;
    this.body = body;
    this.scope = scope;
  }

  static @Nullable Node literal(Name token) {
    String text = token.text().replace("_", "");
    if (text.length() > LONGEST_LITERAL) {
      return null;
    }
    int radix = text.contains("0x") ? 16 : text.contains("0o") ? 8 : text.contains("0b") ? 2 : 10;
    String digits = radix == 10 ? text : text.replaceFirst("0[xob]", "");
    return new Node("swift_literal", token, new BigInteger(digits, radix).toString());
  }

  static Node limit(Name name, String type) {
    return new Node("swift_limit", name, type, name.text());
  }

  static Node parameter(Name name, int position) {
    return new Node("swift_parameter", name, position);
  }

  static Node copy(Node source) {
    return new Node("swift_copy", source.at, source);
  }

  static Node inoutValue(Node source) {
    return new Node("swift_inout_value", source.at, source);
  }

  static Node output(Name at, Term call, int position) {
    return new Node("swift_call_output", at, call, position);
  }

  static Node operation(Name at, String operator, String type, @Nullable Node left, Node right) {
    return new Node("swift_operation", at, operator, type, left, right);
  }

  /** Returns the site that stands for {@code node} in facts. */
  Term use(Node node) {
    if (node.site == null) {
      node.site = facts.site(node.at, scope);
      unwritten.add(node);
    }
    return node.site;
  }

  /** Writes the nodes in use. Loops must have ended, since they may disconnect copies. */
  void finish() {
    while (!unwritten.isEmpty()) {
      Node node = unwritten.remove();
      List<Object> row = new ArrayList<>(List.of(use(node), body));
      for (Object detail : node.details) {
        row.add(detail == null ? 0 : detail instanceof Node operand ? use(operand) : detail);
      }
      facts.add(node.relation, row.toArray());
    }
  }
}
