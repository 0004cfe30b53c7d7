package dev.decorum.datalog.check;

import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Mistake;
import dev.decorum.datalog.syntax.Term;
import java.util.List;

/** Finds the variables to which a conjunction gives values. */
final class Grounding {
  private Grounding() {}

  /** Adds to {@code bound} all that {@code literals} ground, and returns it. */
  static boolean[] close(List<Literal> literals, boolean[] bound) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Literal literal : literals) {
        if (!literal.isBound(bound, 0) && groundsAll(literal, bound)) {
          for (int variable : literal.variables) {
            bound[variable] = true;
          }
          changed = true;
        }
      }
    }
    return bound;
  }

  private static boolean groundsAll(Literal literal, boolean[] bound) {
    int[] variables = literal.variables;
    return switch (literal.op.shape) {
      case ATOM -> true;
      case NEGATION -> false;
      case TEST -> literal.op == Op.EQUAL && (bound[variables[0]] || bound[variables[1]]);
      case RECORD -> bound[variables[0]] || literal.isBound(bound, 1);
      case CONSTANT, FUNCTION, GENERATOR, AGGREGATE -> literal.isBound(bound, 1);
    };
  }

  /** Requires that the draft grounds every variable, if need be with those of its head given. */
  static void check(Draft draft, boolean headGiven) {
    int variable = firstUngrounded(draft, headGiven);
    if (variable == Literal.ANY) {
      return;
    }
    Term term = draft.terms.get(variable);
    if (term instanceof Term.Wildcard) {
      throw new Mistake(
          term.at(), "'_' has no value here", "write a constant, or a variable that an atom binds");
    }
    String name = draft.describe(variable);
    throw new Mistake(
        term.at(),
        (term instanceof Term.Variable ? "variable " : "") + name + " is not grounded",
        "bind "
            + name
            + " in a positive atom of the body, or equate it with something that is bound");
  }

  static int firstUngrounded(Draft draft, boolean headGiven) {
    boolean[] bound = new boolean[draft.terms.size()];
    for (int variable : draft.head.variables) {
      bound[variable] = headGiven;
    }
    close(draft.body, bound);
    int worst = moreTelling(draft, Literal.ANY, draft.head.variables, bound);
    return ungroundedIn(draft, draft.body, bound, worst);
  }

  private static int ungroundedIn(Draft draft, List<Literal> literals, boolean[] bound, int found) {
    int worst = found;
    for (Literal literal : literals) {
      worst = moreTelling(draft, worst, literal.variables, bound);
    }
    for (Literal literal : literals) {
      if (worst == Literal.ANY && literal.op.shape == Op.Shape.AGGREGATE) {
        boolean[] inside = close(literal.body, bound.clone());
        worst = moreTelling(draft, worst, literal.locals, inside);
        worst = ungroundedIn(draft, literal.body, inside, worst);
      }
    }
    return worst;
  }

  /** A result is ungrounded only because an argument is, so the author's variables come first. */
  private static int moreTelling(Draft draft, int found, int[] variables, boolean[] bound) {
    int worst = found;
    for (int variable : variables) {
      if (variable != Literal.ANY
          && !bound[variable]
          && (worst == Literal.ANY || rank(draft, variable) > rank(draft, worst))) {
        worst = variable;
      }
    }
    return worst;
  }

  private static int rank(Draft draft, int variable) {
    Term term = draft.terms.get(variable);
    return term instanceof Term.Variable ? 2 : term instanceof Term.Wildcard ? 1 : 0;
  }

  /**
   * Soufflé has no order for two aggregates of which each only tests a parameter that the other's
   * atoms bind. Refusing them keeps every accepted program portable.
   */
  static void checkIndependent(Draft draft, List<Literal> aggregates) {
    for (int i = 0; i < aggregates.size(); i++) {
      for (int j = 0; j < i; j++) {
        int variable = borrowed(draft, aggregates.get(i), aggregates.get(j));
        if (variable != Literal.ANY
            && borrowed(draft, aggregates.get(j), aggregates.get(i)) != Literal.ANY) {
          throw new Mistake(
              draft.terms.get(aggregates.get(i).variables[0]).at(),
              "this aggregate and an earlier one depend on each other, through "
                  + draft.describe(variable),
              "compute one of them in a rule of its own");
        }
      }
    }
  }

  private static int borrowed(Draft draft, Literal borrower, Literal lender) {
    boolean[] own = close(borrower.body, new boolean[draft.terms.size()]);
    boolean[] lent = close(lender.body, new boolean[draft.terms.size()]);
    for (int variable : borrower.variables) {
      if (!own[variable] && lent[variable]) {
        return variable;
      }
    }
    return Literal.ANY;
  }
}
