package dev.decorum.datalog.check;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.syntax.Term;
import dev.decorum.datalog.util.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Removes equalities by giving equal variables one number, so that they become join keys. */
final class Simplifier {
  private final int count;
  private final Partition equal;

  private Simplifier(int count) {
    this.count = count;
    this.equal = new Partition(count);
  }

  /** Returns a draft that means the same. Each variable keeps the name that its author gave it. */
  static Draft simplify(Draft draft) {
    Simplifier simplifier = new Simplifier(draft.terms.size());
    List<Literal> body = simplifier.conjunction(draft.body, new int[0]);
    Draft result = new Draft(draft.scope, draft.at);
    int[] numbers = new int[draft.terms.size()];
    Arrays.fill(numbers, Literal.ANY);
    for (int variable = 0; variable < numbers.length; variable++) {
      int root = simplifier.equal.find(variable);
      Term term = draft.terms.get(variable);
      if (numbers[root] == Literal.ANY) {
        numbers[root] = result.newVariable(term);
      } else if (!(result.terms.get(numbers[root]) instanceof Term.Variable)
          && term instanceof Term.Variable) {
        result.terms.set(numbers[root], term);
      }
      numbers[variable] = numbers[root];
    }
    result.head = draft.head.renamed(numbers);
    result.body = Literal.renamed(body, numbers);
    result.subsumes = draft.subsumes;
    return result;
  }

  /** {@code given} are an aggregate's parameters, which its body cannot make equal. */
  private List<Literal> conjunction(List<Literal> literals, int[] given) {
    List<Literal> kept = new ArrayList<>();
    for (Literal literal : literals) {
      if (literal.op != Op.EQUAL
          || literal.kind == Kind.FLOAT
          || !unify(literal.variables[0], literal.variables[1], given)) {
        kept.add(literal);
      }
    }
    unifyFields(kept, given);
    for (Literal literal : List.copyOf(kept)) {
      if (literal.op == Op.EQUAL && literal.kind == Kind.FLOAT && binds(literal, kept, given)) {
        kept.remove(literal);
        unify(literal.variables[0], literal.variables[1], given);
      }
    }
    kept.replaceAll(
        literal ->
            literal.op.shape == Op.Shape.AGGREGATE
                ? literal.withBody(
                    conjunction(
                        literal.body,
                        Arrays.copyOfRange(literal.variables, 1, literal.variables.length)))
                : literal);
    return kept;
  }

  private boolean unify(int left, int right, int[] given) {
    boolean leftGiven = isGiven(left, given);
    boolean rightGiven = isGiven(right, given);
    if (leftGiven && rightGiven) {
      return equal.find(left) == equal.find(right);
    }
    equal.join(rightGiven ? right : left, rightGiven ? left : right);
    return true;
  }

  private boolean isGiven(int variable, int[] given) {
    for (int parameter : given) {
      if (equal.find(parameter) == equal.find(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Equal records have equal fields. */
  private void unifyFields(List<Literal> literals, int[] given) {
    for (int i = 0; i < literals.size(); i++) {
      for (int j = 0; j < i && literals.get(i).op == Op.RECORD; j++) {
        int[] ours = literals.get(i).variables;
        int[] theirs = literals.get(j).variables;
        if (literals.get(j).op == Op.RECORD
            && ours.length == theirs.length
            && equal.find(ours[0]) == equal.find(theirs[0])) {
          literals.remove(i);
          for (int field = 1; field < ours.length; field++) {
            if (!unify(theirs[field], ours[field], given)) {
              literals.add(Literal.same(theirs[field], ours[field]));
            }
          }
          i = 0;
        }
      }
    }
  }

  /** Floats with different bits may be equal, so their equality stays a test wherever it can. */
  private boolean binds(Literal equality, List<Literal> literals, int[] given) {
    int[] roots = new int[count];
    Arrays.setAll(roots, equal::find);
    boolean[] bound = new boolean[count];
    for (int parameter : given) {
      bound[roots[parameter]] = true;
    }
    List<Literal> others =
        new ArrayList<>(literals.subList(literals.indexOf(equality), literals.size()));
    for (Literal earlier : literals.subList(0, literals.indexOf(equality))) {
      if (earlier.op != Op.EQUAL) {
        others.add(earlier);
      }
    }
    others.remove(equality);
    Grounding.close(Literal.renamed(others, roots), bound);
    return !equality.renamed(roots).isBound(bound, 0);
  }
}
