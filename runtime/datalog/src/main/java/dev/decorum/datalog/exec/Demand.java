package dev.decorum.datalog.exec;

import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The part of a program that a run must evaluate: what the wanted relations read, through rules
 * that can fire. A rule cannot if it has an atom of a relation that no input or fact reaches.
 */
final class Demand {
  private static final int UNREAD = -1;

  private final CheckedProgram program;
  private final boolean[] needed;

  /** For each stratum, the clauses that can fire, in the order of the source. */
  private final List<List<Clause>> clauses = new ArrayList<>();

  /** For each relation, the last stratum that reads it. */
  private final int[] lastReader;

  /** {@code filled} tells the relations that have input, and {@code wanted} those asked for. */
  Demand(CheckedProgram program, List<Clause> all, boolean[] filled, boolean[] wanted) {
    this.program = program;
    needed = wanted.clone();
    lastReader = new int[needed.length];
    Arrays.fill(lastReader, UNREAD);
    int[] stratumOf = new int[needed.length];
    for (int[] members : program.strata()) {
      for (int member : members) {
        stratumOf[member] = clauses.size();
      }
      clauses.add(new ArrayList<>());
    }
    for (Clause clause : all) {
      clauses.get(stratumOf[clause.relation]).add(clause);
    }
    boolean[] possible = filled.clone();
    for (int stratum = 0; stratum < clauses.size(); stratum++) {
      keepFireable(stratum, possible);
    }
    for (int stratum = clauses.size() - 1; stratum >= 0; stratum--) {
      if (isNeeded(stratum)) {
        noteReads(stratum);
      }
    }
  }

  boolean isNeeded(int stratum) {
    for (int member : program.strata().get(stratum)) {
      if (needed[member]) {
        return true;
      }
    }
    return false;
  }

  List<Clause> clauses(int stratum) {
    return clauses.get(stratum);
  }

  /** Returns the last stratum that reads the relation, or a negative number. */
  int lastReader(int relation) {
    return lastReader[relation];
  }

  private void keepFireable(int stratum, boolean[] possible) {
    for (int member : program.strata().get(stratum)) {
      possible[member] |= program.relations().get(member).deltaOf != Schema.NO_RELATION;
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Clause clause : clauses.get(stratum)) {
        if (!possible[clause.relation] && canFire(clause, possible)) {
          possible[clause.relation] = true;
          changed = true;
        }
      }
    }
    List<Clause> fireable = new ArrayList<>();
    for (Clause clause : clauses.get(stratum)) {
      if (canFire(clause, possible)) {
        fireable.add(clause);
      }
    }
    clauses.set(stratum, fireable);
  }

  private static boolean canFire(Clause clause, boolean[] possible) {
    for (int i = 0; i < clause.body.size(); i++) {
      Literal literal = clause.body.get(i);
      if (literal.op == Op.ATOM && !possible[literal.operand]) {
        return false;
      }
    }
    return true;
  }

  private void noteReads(int stratum) {
    for (int member : program.strata().get(stratum)) {
      int original = program.relations().get(member).deltaOf;
      if (original != Schema.NO_RELATION) {
        noteRead(original, stratum);
      }
    }
    for (Clause clause : clauses.get(stratum)) {
      noteReads(clause.body, stratum);
    }
  }

  private void noteReads(List<Literal> literals, int stratum) {
    for (int i = 0; i < literals.size(); i++) {
      Literal literal = literals.get(i);
      if (literal.readsRelation()) {
        noteRead(literal.operand, stratum);
      } else {
        noteReads(literal.body, stratum);
      }
    }
  }

  private void noteRead(int relation, int stratum) {
    needed[relation] = true;
    lastReader[relation] = Math.max(lastReader[relation], stratum);
  }
}
