package dev.decorum.datalog.check;

import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces the atoms of {@code inline} relations by their rules. This is more than a hint: such a
 * rule may leave the variables of its head to the rules that use it.
 */
final class Inliner {
  private final Relations relations;
  private final Map<Integer, List<Draft>> definitions = new HashMap<>();
  private final Map<Integer, List<Draft>> expansions = new HashMap<>();
  private final Set<Integer> expanding = new HashSet<>();

  Inliner(Relations relations, Set<Integer> inline, List<Draft> drafts) {
    this.relations = relations;
    for (int relation : inline) {
      definitions.put(relation, new ArrayList<>());
    }
    for (Draft draft : drafts) {
      List<Draft> rules = definitions.get(draft.head.operand);
      if (rules != null) {
        rules.add(draft);
      }
    }
  }

  /** Returns the drafts that {@code draft} stands for. None of them reads an inline rule. */
  List<Draft> expand(Draft draft) {
    if (definitions.isEmpty()) {
      return List.of(draft);
    }
    checkUses(draft);
    Draft pool = new Draft(draft.scope, draft.at);
    pool.terms.addAll(draft.terms);
    List<List<Literal>> bodies = new ArrayList<>(List.of(new ArrayList<>()));
    for (Literal literal : draft.body) {
      List<List<Literal>> choices = choices(literal, pool);
      if (bodies.size() * choices.size() > Alternatives.MAX_ALTERNATIVES) {
        throw Alternatives.tooMany(draft.at);
      }
      bodies = Alternatives.product(bodies, choices);
    }
    List<Draft> result = new ArrayList<>();
    for (List<Literal> body : bodies) {
      result.add(compact(draft, body, pool.terms));
    }
    return result;
  }

  private List<List<Literal>> choices(Literal literal, Draft pool) {
    if (!literal.readsRelation() || !definitions.containsKey(literal.operand)) {
      return List.of(List.of(literal));
    }
    List<Draft> rules = rulesOf(literal.operand);
    if (areFacts(rules)) {
      return List.of(List.of(literal));
    }
    List<List<Literal>> bodies = new ArrayList<>();
    for (Draft rule : rules) {
      int[] fresh = new int[rule.terms.size()];
      Arrays.setAll(fresh, variable -> pool.newVariable(rule.terms.get(variable)));
      List<Literal> body = Literal.renamed(rule.body, fresh);
      for (int i = 0; i < literal.variables.length; i++) {
        body.add(Literal.same(literal.variables[i], fresh[rule.head.variables[i]]));
      }
      bodies.add(body);
    }
    if (literal.op == Op.ATOM) {
      return bodies;
    }
    List<Literal> denials = new ArrayList<>();
    for (List<Literal> body : bodies) {
      denials.add(Literal.quantifier(Op.NONE, literal.variables, body));
    }
    return List.of(denials);
  }

  /** A table of facts is cheaper to keep than to multiply out. */
  private static boolean areFacts(List<Draft> rules) {
    for (Draft rule : rules) {
      for (Literal literal : rule.body) {
        if (literal.op != Op.CONSTANT) {
          return false;
        }
      }
      if (Grounding.firstUngrounded(rule, false) != Literal.ANY) {
        return false;
      }
    }
    return true;
  }

  private List<Draft> rulesOf(int relation) {
    List<Draft> expanded = expansions.get(relation);
    if (expanded != null) {
      return expanded;
    }
    if (!expanding.add(relation)) {
      Relations.Entry entry = relations.get(relation);
      throw new Mistake(
          entry.source.at(),
          "inline relation '" + entry.name + "' depends on itself through inline relations alone",
          "remove 'inline' from a relation of the cycle");
    }
    expanded = new ArrayList<>();
    try {
      for (Draft draft : definitions.getOrDefault(relation, List.of())) {
        expanded.addAll(expand(draft));
      }
    } finally {
      expanding.remove(relation);
    }
    expansions.put(relation, expanded);
    return expanded;
  }

  /** Renumbers one alternative, without the variables of the others. */
  private static Draft compact(Draft original, List<Literal> body, List<Term> terms) {
    Draft draft = new Draft(original.scope, original.at);
    draft.body = body;
    List<Literal> literals = draft.clause().allLiterals();
    literals.add(original.head);
    int[] numbers = new int[terms.size()];
    Arrays.fill(numbers, Literal.ANY);
    for (Literal literal : literals) {
      for (int[] variables : List.of(literal.variables, literal.locals)) {
        for (int variable : variables) {
          if (variable != Literal.ANY && numbers[variable] == Literal.ANY) {
            numbers[variable] = draft.newVariable(terms.get(variable));
          }
        }
      }
    }
    draft.head = original.head.renamed(numbers);
    draft.body = Literal.renamed(body, numbers);
    draft.subsumes = original.subsumes;
    return draft;
  }

  /** Refuses the uses that Soufflé refuses, so that every accepted program is portable. */
  private void checkUses(Draft draft) {
    for (Literal literal : draft.clause().allLiterals()) {
      if (!literal.readsRelation() || !definitions.containsKey(literal.operand)) {
        continue;
      }
      String how = "";
      if (!draft.body.contains(literal)) {
        how = "in an aggregate";
      } else if (literal.op == Op.NEGATION) {
        if (Arrays.stream(literal.variables).anyMatch(variable -> variable == Literal.ANY)) {
          how = "in a negation with '_'";
        } else if (hasLocalVariables(literal.operand)) {
          how = "in a negation, as its rules have variables that their heads lack";
        }
      }
      if (!how.isEmpty()) {
        Formula.Atom atom = draft.atomOf(literal);
        throw new Mistake(
            atom.at(),
            "'" + atom.relation() + "' cannot be inlined " + how,
            "remove 'inline' from its declaration");
      }
    }
  }

  private boolean hasLocalVariables(int relation) {
    for (Draft rule : definitions.getOrDefault(relation, List.of())) {
      Names inHead = new Names().add(rule.atomOf(rule.head));
      for (Term term : rule.terms) {
        if (term instanceof Term.Variable variable && !inHead.contains(variable.name())) {
          return true;
        }
      }
    }
    return false;
  }
}
