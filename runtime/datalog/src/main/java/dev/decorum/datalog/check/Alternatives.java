package dev.decorum.datalog.check;

import dev.decorum.datalog.Location;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Formula;
import dev.decorum.datalog.syntax.Mistake;
import java.util.ArrayList;
import java.util.List;

/** Multiplies a body out into conjunctions of atoms, negated atoms and tests. */
final class Alternatives {
  static final int MAX_ALTERNATIVES = 4096;

  private Alternatives() {}

  static List<List<Formula>> of(Formula body, Location rule) {
    return expand(body, false, rule);
  }

  private static List<List<Formula>> expand(Formula formula, boolean negated, Location rule) {
    if (formula instanceof Formula.Not not) {
      return expand(not.operand(), !negated, rule);
    } else if (formula instanceof Formula.And and) {
      return combine(and.operands(), !negated, negated, rule);
    } else if (formula instanceof Formula.Or or) {
      return combine(or.operands(), negated, negated, rule);
    } else if (!negated) {
      return List.of(List.of(formula));
    } else if (formula instanceof Formula.Test test) {
      return test.op() == Op.FALSE
          ? List.of(List.of())
          : List.of(List.of(new Formula.Test(test.op().negated(), test.arguments(), test.at())));
    }
    return List.of(List.of(new Formula.Not(formula)));
  }

  private static List<List<Formula>> combine(
      List<Formula> operands, boolean all, boolean negated, Location rule) {
    List<List<Formula>> result = new ArrayList<>();
    if (all) {
      result.add(new ArrayList<>());
    }
    for (Formula operand : operands) {
      List<List<Formula>> next = expand(operand, negated, rule);
      if ((all ? result.size() * next.size() : result.size() + next.size()) > MAX_ALTERNATIVES) {
        throw tooMany(rule);
      }
      if (all) {
        result = product(result, next);
      } else {
        result.addAll(next);
      }
    }
    return result;
  }

  /** Joins each of {@code left} with each of {@code right}. It may change the lists in left. */
  static <T> List<List<T>> product(List<List<T>> left, List<List<T>> right) {
    List<List<T>> result = new ArrayList<>();
    for (List<T> start : left) {
      for (List<T> end : right) {
        List<T> joined = right.size() == 1 ? start : new ArrayList<>(start);
        joined.addAll(end);
        result.add(joined);
      }
    }
    return result;
  }

  static Mistake tooMany(Location rule) {
    return new Mistake(
        rule,
        "this rule multiplies out to more than " + MAX_ALTERNATIVES + " alternatives",
        "give some of its disjunctions relations of their own, not inline ones");
  }
}
