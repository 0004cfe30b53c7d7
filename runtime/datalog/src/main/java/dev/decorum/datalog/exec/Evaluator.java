package dev.decorum.datalog.exec;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.io.FileAccess;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.plan.Rewrites;
import dev.decorum.datalog.store.Equivalence;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes a database through the strata that are needed, and frees what no later one reads. */
final class Evaluator {
  private final Database database;
  private final boolean[] wanted;
  private final boolean proofs;
  private final @Nullable Profiler profiler;
  private final @Nullable FileAccess files;
  private final List<Clause> clauses;

  /** Each relation with every row that it ever had, under the numbers that its log knows. */
  private final Relation[] histories;

  private int[] current = {};

  Evaluator(
      Database database,
      boolean[] wanted,
      boolean proofs,
      @Nullable Profiler profiler,
      @Nullable FileAccess files) {
    this.database = database;
    this.wanted = wanted;
    this.proofs = proofs;
    this.profiler = profiler;
    this.files = files;
    histories = database.relations.clone();
    clauses = new ArrayList<>(database.program.clauses());
    for (int relation = 0; relation < wanted.length; relation++) {
      Schema schema = database.schema(relation);
      if (proofs && schema.equivalence) {
        clauses.addAll(Rewrites.equivalenceRules(relation, schema));
      }
      if (proofs || schema.deltaOf != Schema.NO_RELATION) {
        database.logs[proofs ? relation : schema.deltaOf] = new RoundLog();
      }
    }
  }

  Prover prover() {
    return new Prover(database, clauses, histories);
  }

  void run(int threads) {
    boolean[] filled = new boolean[wanted.length];
    for (int relation = 0; relation < filled.length; relation++) {
      if (files != null) {
        files.check(database.schema(relation));
      }
      filled[relation] =
          database.target(relation).size() > 0
              || (files != null && database.schema(relation).has(Directive.Action.INPUT));
    }
    Demand demand = new Demand(database.program, clauses, filled, wanted);
    List<int[]> strata = database.program.strata();
    List<List<Relation>> expiring = new ArrayList<>();
    for (int stratum = 0; stratum < strata.size(); stratum++) {
      expiring.add(new ArrayList<>(0));
    }
    for (int relation = 0; relation < wanted.length; relation++) {
      if (!wanted[relation] && !proofs && demand.lastReader(relation) >= 0) {
        expiring.get(demand.lastReader(relation)).add(database.relations[relation]);
      }
    }
    try (Workers workers = new Workers(threads)) {
      if (files != null) {
        numberConstants();
      }
      for (int stratum = 0; stratum < strata.size(); stratum++) {
        if (demand.isNeeded(stratum)) {
          evaluate(strata.get(stratum), demand.clauses(stratum), workers);
          for (Relation relation : expiring.get(stratum)) {
            relation.clear();
          }
        }
      }
      finishWanted();
    } catch (OutOfMemoryError e) {
      throw outOfMemory();
    }
  }

  /** Soufflé numbers the program's symbols before those of the facts, which shows in ord(). */
  private void numberConstants() {
    for (Clause clause : clauses) {
      for (Literal literal : clause.allLiterals()) {
        if (literal.op == Op.CONSTANT) {
          database.valueOf(literal);
        }
      }
    }
  }

  private void evaluate(int[] members, List<Clause> rules, Workers workers) {
    current = members;
    for (int member : members) {
      load(member, !rules.isEmpty(), workers);
    }
    if (rules.isEmpty() && members.length == 1 && database.equivalences[members[0]] == null) {
      database.relations[members[0]].complete();
      return;
    }
    new Stratum(database, members, workers, profiler).evaluate(rules, mayRepeat(members, rules));
    for (int member : members) {
      Relation relation = database.relations[member];
      if (relation.deadCount() > 0 && database.logs[member] != null) {
        histories[member] = relation.history();
      }
      relation.complete();
    }
  }

  /** Whether the stratum is one plain relation that does not read itself, and is no result. */
  private boolean mayRepeat(int[] members, List<Clause> rules) {
    int relation = members[0];
    Schema schema = database.schema(relation);
    for (Clause rule : rules) {
      for (Literal literal : rule.body) {
        if (literal.op == Op.ATOM && literal.operand == relation) {
          return false;
        }
      }
    }
    return members.length == 1
        && !wanted[relation]
        && database.logs[relation] == null
        && schema.arity() > 1
        && schema.choiceDomains.isEmpty()
        && !schema.equivalence;
  }

  private void load(int relation, boolean grows, Workers workers) {
    Schema schema = database.schema(relation);
    Relation target = database.target(relation);
    if (files != null) {
      files.read(schema, target, database.values, workers);
      for (Diagnostic warning : files.warnings()) {
        database.warnings.put(Objects.requireNonNull(warning.location()), warning);
      }
    }
    if (schema.deltaOf != Schema.NO_RELATION) {
      listRounds(schema.deltaOf, target);
    }
    RoundLog log = database.logs[relation];
    if (grows || log != null || target.arity <= 1 || !schema.choiceDomains.isEmpty()) {
      target.removeRepeats();
    } else {
      target.limitRepeats();
    }
    if (log != null) {
      log.note(RoundLog.INPUT, target.size());
    }
  }

  private void listRounds(int original, Relation target) {
    Relation rows = histories[original];
    RoundLog log = database.logs[original];
    for (int row = 0; log != null && row < rows.size(); row++) {
      int[] tuple = Arrays.copyOfRange(rows.cells(), row * rows.arity, (row + 1) * rows.arity + 1);
      tuple[rows.arity] = Math.max(0, log.roundOf(row));
      target.append(tuple, 1);
    }
  }

  private void finishWanted() {
    for (int relation = 0; relation < wanted.length; relation++) {
      if (!wanted[relation]) {
        continue;
      }
      current = new int[] {relation};
      database.relations[relation].removeRepeats();
      if (!proofs) {
        database.relations[relation].dropTables();
      }
      Schema schema = database.schema(relation);
      if (files != null && schema.has(Directive.Action.OUTPUT)) {
        files.write(schema, database.tuples(relation), database.values);
      }
      if (files != null && schema.has(Directive.Action.PRINTSIZE)) {
        files.printSize(schema, database.count(relation));
      }
    }
  }

  private DatalogException outOfMemory() {
    int largest = -1;
    long size = -1;
    for (int member : current) {
      Equivalence classes = database.equivalences[member];
      long tuples = database.target(member).size() + (classes == null ? 0 : classes.pairCount());
      if (tuples > size) {
        largest = member;
        size = tuples;
      }
    }
    for (int relation = 0; relation < wanted.length; relation++) {
      database.relations[relation].clear();
      database.target(relation).clear();
    }
    database.symbols.release();
    database.records.release();
    String remedy =
        "look for a rule that never stops or that joins unrelated atoms, or raise Java's -Xmx from "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB";
    if (largest < 0) {
      return new DatalogException("out of memory", remedy);
    }
    Schema schema = database.schema(largest);
    String growth = size == 0 ? "awaited its first tuple" : "grew past " + size + " tuples";
    return new DatalogException(
        database.sources.diagnostic(
            Diagnostic.Severity.ERROR,
            schema.declaration.location(),
            "out of memory while '" + schema.name() + "' " + growth,
            remedy));
  }
}
