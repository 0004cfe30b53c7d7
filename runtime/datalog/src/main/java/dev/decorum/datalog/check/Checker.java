package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Problems;
import dev.decorum.datalog.syntax.Statement;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes statements through every check, to a program that can be planned. */
public final class Checker {
  private static final int MAX_TERMS = 20_000_000;

  private final Problems problems;
  private final Types types;
  private final Relations relations;
  private final Map<String, String> pragmas;
  private final Set<Integer> inline = new HashSet<>();
  private final List<Draft> drafts = new ArrayList<>();
  private long terms;

  private Checker(List<Scoped> program, Map<String, String> settings, Problems problems) {
    this.problems = problems;
    Map<String, Location> taken = new HashMap<>();
    types = new Types(program, taken, problems);
    relations = new Relations(program, types, taken, problems);
    pragmas = new LinkedHashMap<>(settings);
    for (Scoped scoped : program) {
      if (scoped.statement() instanceof Statement.Pragma pragma) {
        pragmas.putIfAbsent(pragma.key(), pragma.value());
      }
    }
  }

  /** {@code settings} are pragmas that win over the program's own. */
  public static CheckedProgram check(
      List<Statement> statements, Map<String, String> settings, Problems problems) {
    List<Scoped> program = Components.expand(statements, problems);
    return new Checker(program, settings, problems).checkRules(program);
  }

  private CheckedProgram checkRules(List<Scoped> program) {
    findInlineRelations();
    for (Scoped scoped : program) {
      try {
        if (scoped.statement() instanceof Statement.Rule rule) {
          addRule(rule, scoped.scope());
        } else if (scoped.statement() instanceof Statement.Goal goal) {
          addGoal(goal);
        }
      } catch (Mistake mistake) {
        problems.add(mistake);
      }
    }
    Strata strata = new Strata(relations, drafts);
    Inliner inliner = new Inliner(relations, inline, drafts);
    List<Clause> clauses = new ArrayList<>();
    for (Draft draft : drafts) {
      try {
        strata.check(draft);
        for (Draft expanded : inliner.expand(draft)) {
          addClause(Simplifier.simplify(expanded), clauses);
        }
      } catch (Mistake mistake) {
        problems.add(mistake);
      }
    }
    problems.stopOnErrors();
    List<Schema> schemas = new ArrayList<>();
    for (Relations.Entry entry : relations.all()) {
      boolean magic = entry.is("magic") || isListed(entry, "magic-transform");
      schemas.add(
          entry.schema(
              magic && !entry.is("no_magic") && !isListed(entry, "magic-transform-exclude")));
    }
    return new CheckedProgram(
        types.layouts(), schemas, clauses, strata.groups(), pragmas, problems.warnings());
  }

  private boolean isListed(Relations.Entry entry, String pragma) {
    List<String> names = Arrays.asList(pragmas.getOrDefault(pragma, "").split(",", -1));
    return names.contains(entry.name) || names.contains("*");
  }

  private void findInlineRelations() {
    for (Relations.Entry entry : relations.all()) {
      if (entry.is("inline") && !entry.is("no_inline") && !isListed(entry, "inline-exclude")) {
        inline.add(entry.index);
        if (!entry.directives.isEmpty()) {
          problems.error(
              entry.source.at(),
              "'" + entry.name + "' has input or output, so it cannot be inlined",
              "remove 'inline' from its declaration");
        }
      }
    }
  }

  private void addRule(Statement.Rule rule, Scope scope) {
    List<List<Formula>> alternatives = Alternatives.of(rule.body(), rule.at());
    Formula.Atom dominant = rule.dominant();
    for (Formula.Atom head : rule.heads()) {
      for (List<Formula> conjunction : alternatives) {
        Draft draft = new Draft(scope, head.at());
        draft.plan = rule.plan();
        Flattener flattener = new Flattener(draft, relations);
        draft.head = flattener.atom(head, Op.ATOM);
        if (dominant != null) {
          addSubsumption(draft, flattener, dominant);
        }
        flattener.addAll(conjunction);
        draft.body = flattener.finish();
        if (rule.body() instanceof Formula.And all && all.operands().isEmpty()) {
          checkFact(draft);
        }
        TypeVariables inferred =
            Typing.infer(draft, types, relations, !pragmas.containsKey("legacy"));
        addDraft(draft, inferred);
      }
    }
    warnOfSingletons(rule);
  }

  private void addSubsumption(Draft draft, Flattener flattener, Formula.Atom dominant) {
    Literal winner = flattener.atom(dominant, Op.ATOM);
    if (winner.operand != draft.head.operand) {
      throw new Mistake(
          dominant.at(),
          "a subsumption compares two tuples of one relation",
          "name '" + draft.atomOf(draft.head).relation() + "' on both sides");
    }
    Relations.Entry entry = relations.get(winner.operand);
    if (entry.types.isEmpty() || entry.is("eqrel") || inline.contains(entry.index)) {
      throw new Mistake(
          draft.at,
          "tuples of '" + entry.name + "' cannot be subsumed",
          "use a relation with attributes, neither eqrel nor inline");
    }
    draft.subsumes = true;
    flattener.add(draft.head);
    flattener.add(winner);
  }

  private static void checkFact(Draft draft) {
    for (Literal literal : draft.body) {
      if (literal.op.shape == Op.Shape.AGGREGATE) {
        return;
      }
    }
    for (int variable = 0; variable < draft.terms.size(); variable++) {
      Term term = draft.terms.get(variable);
      if (term instanceof Term.Variable
          || (term instanceof Term.Call call
              && (call.op() == Op.AUTOINC || call.op() == Op.ROUND))) {
        throw new Mistake(
            term.at(),
            "a fact holds only constants, but " + draft.describe(variable) + " is not one",
            "put a symbol in double quotes, or give the rule a body after ':-'");
      }
    }
  }

  private void addGoal(Statement.Goal goal) {
    Relations.Entry entry = relations.addUndeclared(Program.GOAL, goal.at());
    Map<Draft, Map<String, Integer>> alternatives = new LinkedHashMap<>();
    entry.attributes.addAll(new Names().add(goal.body()).uses.keySet());
    for (List<Formula> conjunction : Alternatives.of(goal.body(), goal.at())) {
      Draft draft = new Draft(Scope.GLOBAL, goal.at());
      Flattener flattener = new Flattener(draft, relations);
      flattener.addAll(conjunction);
      draft.body = flattener.finish();
      entry.attributes.retainAll(flattener.names().keySet());
      alternatives.put(draft, flattener.names());
    }
    alternatives.forEach(
        (draft, names) -> {
          draft.head =
              Literal.atom(entry.index, entry.attributes.stream().mapToInt(names::get).toArray());
          TypeVariables inferred = Typing.infer(draft, types, relations, false);
          typeGoal(entry, draft, inferred);
          addDraft(draft, inferred);
        });
  }

  /** Gives the goal's columns the types of its variables, which its alternatives must agree on. */
  private void typeGoal(Relations.Entry entry, Draft draft, TypeVariables inferred) {
    for (int i = 0; i < draft.head.variables.length; i++) {
      int variable = draft.head.variables[i];
      Location at = draft.terms.get(variable).at();
      Type type = inferred.typeOf(variable);
      Kind kind = inferred.kindOf(variable);
      if (i < entry.types.size()) {
        inferred.narrow(variable, entry.types.get(i), at, "the first alternative");
      } else if (type != null || ValueType.PRIMITIVES.contains(kind)) {
        entry.types.add(type != null ? type : types.primitive(kind));
      } else {
        throw new Mistake(at, "this record has no declared type", "write as(record, Type)");
      }
    }
  }

  private void addDraft(Draft draft, TypeVariables inferred) {
    Lowering.apply(draft, types, inferred);
    count(draft);
    drafts.add(draft);
  }

  private void addClause(Draft draft, List<Clause> clauses) {
    count(draft);
    boolean inlined = inline.contains(draft.head.operand);
    Grounding.check(draft, inlined);
    if (!inlined || Grounding.firstUngrounded(draft, false) == Literal.ANY) {
      clauses.add(draft.clause());
    }
  }

  private void count(Draft draft) {
    terms += draft.terms.size() + 1;
    if (terms > MAX_TERMS) {
      problems.error(
          draft.at,
          "the rules multiply out to more than " + MAX_TERMS + " terms",
          "use fewer disjunctions, heads and inline relations in one rule");
      problems.stopOnErrors();
    }
  }

  private void warnOfSingletons(Statement.Rule rule) {
    Names names = new Names().addAll(rule.heads()).add(rule.body());
    Formula.Atom dominant = rule.dominant();
    if (dominant != null) {
      names.add(dominant);
    }
    for (List<Term.Variable> uses : names.uses.values()) {
      Term.Variable first = uses.get(0);
      if (uses.size() == 1 && !first.name().startsWith("_") && !rule.heads().isEmpty()) {
        problems.warn(
            first.at(),
            "variable '" + first.name() + "' occurs only once",
            "check its spelling, or write '_'");
      }
    }
  }
}
