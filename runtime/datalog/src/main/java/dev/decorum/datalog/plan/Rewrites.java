package dev.decorum.datalog.plan;

import dev.decorum.datalog.Kind;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Partition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Changes to a clause that come before its planning. */
public final class Rewrites {
  private int variableCount;

  private Rewrites(Clause clause) {
    variableCount = clause.variableCount;
  }

  /** Reads each pair of an {@code eqrel} as two elements of one class. */
  public static Clause overClasses(Clause clause, List<Schema> schemas) {
    Rewrites rewrites = new Rewrites(clause);
    List<Literal> body = rewrites.overClasses(clause.body, schemas);
    return clause.with(clause.head, body, rewrites.variableCount);
  }

  private List<Literal> overClasses(List<Literal> literals, List<Schema> schemas) {
    List<Literal> result = new ArrayList<>();
    for (Literal literal : literals) {
      if (!literal.readsRelation() || !schemas.get(literal.operand).equivalence) {
        result.add(
            literal.body.isEmpty()
                ? literal
                : literal.withBody(overClasses(literal.body, schemas)));
        continue;
      }
      int shared = variableCount++;
      List<Literal> members = new ArrayList<>();
      int[] parameters = {};
      for (int variable : literal.variables) {
        int element = variable == Literal.ANY ? variableCount++ : variable;
        members.add(Literal.atom(literal.operand, element, shared));
        parameters = variable == Literal.ANY ? parameters : appended(parameters, variable);
      }
      if (literal.op == Op.ATOM) {
        result.addAll(members);
      } else {
        result.add(Literal.quantifier(Op.NONE, parameters, members));
      }
    }
    return result;
  }

  /**
   * Returns the rules that make a plain relation an equivalence. Unlike classes, they give proofs.
   */
  public static List<Clause> equivalenceRules(int relation, Schema schema) {
    Literal pair = Literal.atom(relation, 0, 1);
    Clause symmetry =
        new Clause(
            relation, new int[] {1, 0}, List.of(pair), 2, false, schema.declaration.location());
    return List.of(
        symmetry, symmetry.with(new int[] {0, 2}, List.of(pair, Literal.atom(relation, 1, 2)), 3));
  }

  /** Makes a subsumption derive the numbers of the rows that it removes. */
  public static Clause toRowNumbers(Clause subsumption) {
    List<Literal> body = new ArrayList<>(subsumption.body);
    int loser = subsumption.variableCount;
    int row = loser;
    for (int i = 0; row < loser + 2; i++) {
      if (body.get(i).op == Op.ATOM) {
        body.set(i, numbered(body.get(i), row++));
      }
    }
    body.add(Literal.of(Op.NOT_EQUAL, Kind.NUMBER, 0, loser, loser + 1));
    return subsumption.with(new int[] {loser}, body, row);
  }

  /** Returns an atom that also binds {@code row} to the number of its row. */
  public static Literal numbered(Literal atom, int row) {
    return atom.withVariables(appended(atom.variables, row));
  }

  /** Asks only once whether a part of the body holds that shares no variable with the head. */
  public static Clause withIndependentPartsFirst(Clause clause, Relation[] relations) {
    int head = clause.variableCount;
    Partition parts = new Partition(head + 1);
    for (int variable : clause.head) {
      parts.join(head, variable);
    }
    int[] anchors = new int[clause.body.size()];
    for (int i = 0; i < anchors.length; i++) {
      Literal literal = clause.body.get(i);
      anchors[i] = head;
      for (int variable : literal.variables) {
        if (variable != Literal.ANY) {
          anchors[i] = anchors[i] == head ? variable : anchors[i];
          parts.join(anchors[i], variable);
        }
      }
      if (literal.op == Op.ROUND
          || (literal.op == Op.ATOM && !relations[literal.operand].isComplete())) {
        parts.join(head, anchors[i]);
      }
    }
    List<Literal> body = new ArrayList<>();
    boolean[] moved = new boolean[head + 1];
    for (int i = 0; i < anchors.length; i++) {
      int part = parts.find(anchors[i]);
      if (part == parts.find(head)) {
        body.add(clause.body.get(i));
      } else if (!moved[part]) {
        moved[part] = true;
        List<Literal> members = new ArrayList<>();
        int conditions = 0;
        for (int j = i; j < anchors.length; j++) {
          if (parts.find(anchors[j]) == part) {
            members.add(clause.body.get(j));
            conditions += clause.body.get(j).op == Op.CONSTANT ? 0 : 1;
          }
        }
        body.addAll(
            conditions < 2 ? members : List.of(Literal.quantifier(Op.SOME, new int[0], members)));
      }
    }
    return clause.with(clause.head, body, clause.variableCount);
  }

  private static int[] appended(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
  }
}
