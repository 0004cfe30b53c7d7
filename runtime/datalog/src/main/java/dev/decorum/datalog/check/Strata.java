package dev.decorum.datalog.check;

import dev.decorum.datalog.ir.Directive.Action;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.util.StronglyConnected;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Groups mutually recursive relations, and checks rules against that. */
final class Strata {
  private static final int START = -1;

  private final Relations relations;
  private final List<Set<Integer>> reads = new ArrayList<>();
  private final StronglyConnected cycles;

  /** The relations that bear on an output. Soufflé drops the others before it looks at plans. */
  private final BitSet shown = new BitSet();

  Strata(Relations relations, List<Draft> drafts) {
    this.relations = relations;
    for (Relations.Entry entry : relations.all()) {
      reads.add(new LinkedHashSet<>());
      if (entry.deltaOf != Schema.NO_RELATION) {
        reads.get(entry.index).add(entry.deltaOf);
      }
    }
    for (Draft draft : drafts) {
      for (Literal literal : draft.clause().allLiterals()) {
        if (literal.readsRelation()) {
          reads.get(draft.head.operand).add(literal.operand);
        }
      }
    }
    cycles = new StronglyConnected(reads);
    findShown();
  }

  List<int[]> groups() {
    return cycles.groups();
  }

  void check(Draft draft) {
    int head = draft.head.operand;
    int atoms = 0;
    int recursiveAtoms = 0;
    for (Literal literal : draft.body) {
      atoms += literal.op == Op.ATOM ? 1 : 0;
      recursiveAtoms += literal.op == Op.ATOM && cycles.together(literal.operand, head) ? 1 : 0;
    }
    for (Literal literal : draft.clause().allLiterals()) {
      if (literal.readsRelation() && cycles.together(literal.operand, head)) {
        if (literal.op == Op.NEGATION || !draft.body.contains(literal)) {
          throw unstratified(draft, literal);
        }
      } else if (literal.op == Op.AUTOINC && recursiveAtoms > 0) {
        throw new Mistake(
            draft.terms.get(literal.variables[0]).at(),
            "autoinc() in a recursive rule would never stop",
            "number the tuples in a rule outside the recursion");
      }
    }
    if (!draft.plan.isEmpty() && shown.get(head)) {
      for (Statement.Order order : draft.plan) {
        checkPlan(order, atoms, recursiveAtoms);
      }
    }
  }

  private void findShown() {
    Deque<Integer> queue = new ArrayDeque<>();
    for (Relations.Entry entry : relations.all()) {
      if (entry.has(Action.OUTPUT) || entry.has(Action.PRINTSIZE)) {
        queue.add(entry.index);
      }
    }
    while (!queue.isEmpty()) {
      int relation = queue.removeFirst();
      if (!shown.get(relation)) {
        shown.set(relation);
        queue.addAll(reads.get(relation));
      }
    }
  }

  /** The engine chooses its own orders, but a plan that Soufflé would refuse is still a mistake. */
  private static void checkPlan(Statement.Order order, int atoms, int recursiveAtoms) {
    String remedy = "remove the plan: join orders are chosen automatically";
    if (order.version() >= recursiveAtoms) {
      throw new Mistake(
          order.at(),
          "the plan is for version "
              + order.version()
              + ", but the rule has "
              + recursiveAtoms
              + " recursive atoms",
          remedy);
    }
    boolean complete = order.atoms().size() == atoms;
    for (int atom = 1; atom <= atoms; atom++) {
      complete &= order.atoms().contains(atom);
    }
    if (!complete) {
      throw new Mistake(order.at(), "the plan must list each of the atoms 1 to " + atoms, remedy);
    }
  }

  private Mistake unstratified(Draft draft, Literal literal) {
    int head = draft.head.operand;
    Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(literal.operand, START));
    Deque<Integer> queue = new ArrayDeque<>(List.of(literal.operand));
    while (!cameFrom.containsKey(head)) {
      int relation = queue.removeFirst();
      for (int next : reads.get(relation)) {
        if (cameFrom.putIfAbsent(next, relation) == null) {
          queue.add(next);
        }
      }
    }
    Deque<String> path = new ArrayDeque<>();
    for (int at = head; at != START; at = cameFrom.getOrDefault(at, START)) {
      path.addFirst(relations.get(at).name);
    }
    boolean negated = literal.op == Op.NEGATION;
    String name = relations.get(head).name;
    return new Mistake(
        draft.atomOf(literal).at(),
        "'"
            + name
            + "' depends on itself through "
            + (negated ? "a negation: " : "an aggregate: ")
            + name
            + (negated ? " -> !" : " -> ")
            + String.join(" -> ", path),
        "break the cycle, so that '" + path.getFirst() + "' is complete before this rule runs");
  }
}
