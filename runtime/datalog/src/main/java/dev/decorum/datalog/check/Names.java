package dev.decorum.datalog.check;

import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The occurrences of named variables in formulas and terms, aggregates included. */
final class Names {
  final Map<String, List<Term.Variable>> uses = new LinkedHashMap<>();

  /** The names that occur outside aggregates. */
  final Set<String> outside = new HashSet<>();

  /** The outermost aggregates. */
  final List<Term.Aggregate> aggregates = new ArrayList<>();

  private int depth;

  boolean contains(String name) {
    return uses.containsKey(name);
  }

  Names add(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      addTerms(atom.arguments());
    } else if (formula instanceof Formula.Test test) {
      addTerms(test.arguments());
    } else if (formula instanceof Formula.Not not) {
      add(not.operand());
    } else if (formula instanceof Formula.And and) {
      addAll(and.operands());
    } else if (formula instanceof Formula.Or or) {
      addAll(or.operands());
    }
    return this;
  }

  Names addAll(List<? extends Formula> formulas) {
    for (Formula formula : formulas) {
      add(formula);
    }
    return this;
  }

  Names add(Term term) {
    if (term instanceof Term.Variable variable) {
      uses.computeIfAbsent(variable.name(), unused -> new ArrayList<>()).add(variable);
      if (depth == 0) {
        outside.add(variable.name());
      }
    } else if (term instanceof Term.Call call) {
      addTerms(call.arguments());
    } else if (term instanceof Term.Branch branch) {
      addTerms(branch.arguments());
    } else if (term instanceof Term.Cast cast) {
      add(cast.value());
    } else if (term instanceof Term.Aggregate aggregate) {
      if (depth++ == 0) {
        aggregates.add(aggregate);
      }
      Term target = aggregate.target();
      if (target != null) {
        add(target);
      }
      add(aggregate.body());
      depth--;
    }
    return this;
  }

  private void addTerms(List<Term> terms) {
    for (Term term : terms) {
      add(term);
    }
  }
}
