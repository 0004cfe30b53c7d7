package dev.decorum.datalog.exec;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Rule;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.plan.Query;
import dev.decorum.datalog.plan.Rewrites;
import dev.decorum.datalog.plan.Window;
import dev.decorum.datalog.store.Equivalence;
import dev.decorum.datalog.store.Relation;
import dev.decorum.datalog.util.Workers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates mutually recursive relations to their fixpoint. Rounds are synchronous: a rule sees
 * only what earlier rounds derived, so a tuple arrives in the round of its shortest derivation.
 */
final class Stratum {
  private static final int MIN_DEAD_TO_COMPACT = 1024;

  /** One version of a subsumption, with the numbers of the rows that it found to remove. */
  private record Removal(Version version, Relation rows, Relation victim) {}

  private final Database database;
  private final int[] members;
  private final Workers workers;
  private final @Nullable Profiler profiler;
  private final List<Version> recursive = new ArrayList<>();

  /** New tuples are removed before old ones, so that of two equally good tuples one survives. */
  private final List<Removal> removalsOfNew = new ArrayList<>();

  private final List<Removal> removalsOfOld = new ArrayList<>();
  private final long[] sizeLimits;

  Stratum(Database database, int[] members, Workers workers, @Nullable Profiler profiler) {
    this.database = database;
    this.members = members;
    this.workers = workers;
    this.profiler = profiler;
    sizeLimits = new long[members.length];
    for (int i = 0; i < members.length; i++) {
      sizeLimits[i] = -1;
      for (Directive directive : database.schema(members[i]).directives) {
        if (directive.action() == Directive.Action.LIMITSIZE) {
          sizeLimits[i] = Long.parseLong(directive.option("n", ""));
        }
      }
    }
  }

  /** With {@code mayRepeat}, a large rule need not keep its results from repeating. */
  void evaluate(List<Clause> clauses, boolean mayRepeat) {
    database.round = 0;
    for (Clause clause : clauses) {
      if (isFact(clause)) {
        addFact(clause);
      } else if (!readsEmptyRelation(clause)) {
        add(withoutVacuousNegations(clause), mayRepeat);
      }
    }
    while (endRound() && !recursive.isEmpty() && !isAtSizeLimit()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new DatalogException("the run was interrupted", "");
      }
      database.round++;
      for (int i = 0; i < recursive.size(); i++) {
        recursive.get(i).run();
      }
    }
  }

  private static boolean isFact(Clause clause) {
    boolean[] defined = new boolean[clause.variableCount];
    for (Literal literal : clause.body) {
      if (literal.op != Op.CONSTANT || defined[literal.variables[0]]) {
        return false;
      }
      defined[literal.variables[0]] = true;
    }
    return true;
  }

  private void addFact(Clause fact) {
    int[] values = new int[fact.variableCount];
    for (Literal constant : fact.body) {
      values[constant.variables[0]] = database.valueOf(constant);
    }
    int[][] tuple = new int[fact.head.length][1];
    for (int c = 0; c < tuple.length; c++) {
      tuple[c][0] = values[fact.head[c]];
    }
    database.target(fact.relation).addAll(tuple, 1);
  }

  private boolean readsEmptyRelation(Clause clause) {
    for (Literal literal : clause.body) {
      if (literal.op == Op.ATOM
          && database.relations[literal.operand].isComplete()
          && database.relations[literal.operand].size() == 0) {
        return true;
      }
    }
    return false;
  }

  /** Many negations are of relations that only some other mode or language fills. */
  private Clause withoutVacuousNegations(Clause clause) {
    List<Literal> body = new ArrayList<>(clause.body.size());
    for (Literal literal : clause.body) {
      if (literal.op != Op.NEGATION || database.relations[literal.operand].size() > 0) {
        body.add(literal);
      }
    }
    return clause.with(clause.head, body, clause.variableCount);
  }

  /** Runs a clause that is not recursive at once, and keeps the versions of any other. */
  private void add(Clause written, boolean mayRepeat) {
    boolean numbers = false;
    boolean readsClasses = false;
    for (Literal literal : written.allLiterals()) {
      numbers |= literal.op == Op.AUTOINC;
      readsClasses |= literal.readsRelation() && database.equivalences[literal.operand] != null;
      if (literal.op.countsSolutions()) {
        removeRepeats(literal.body);
      }
    }
    Clause clause = written.subsumes ? Rewrites.toRowNumbers(written) : written;
    clause = readsClasses ? Rewrites.overClasses(clause, database.program.relations()) : clause;
    if (numbers) {
      removeRepeats(clause.body);
    } else {
      clause = Rewrites.withIndependentPartsFirst(clause, database.relations);
    }
    List<Integer> growing = new ArrayList<>();
    for (int i = 0; i < clause.body.size(); i++) {
      Literal literal = clause.body.get(i);
      if (literal.op == Op.ATOM && !database.relations[literal.operand].isComplete()) {
        growing.add(i);
      }
    }
    if (growing.isEmpty()) {
      Query query = new Query(clause.body, clause.variableCount, clause.head).exact(numbers);
      version(clause, query, database.target(clause.relation)).runOnce(mayRepeat);
    }
    for (int delta = 0; delta < growing.size(); delta++) {
      addVersion(clause, growing, delta);
    }
  }

  private void removeRepeats(List<Literal> literals) {
    for (Literal literal : literals) {
      if (literal.op == Op.ATOM) {
        database.relations[literal.operand].removeRepeats();
      }
    }
  }

  /**
   * Each combination of rows with some new one is met once: by the version of its first new row.
   */
  private void addVersion(Clause clause, List<Integer> growing, int delta) {
    Query query = new Query(clause.body, clause.variableCount, clause.head).repeated(true);
    for (int i = 0; i <= delta; i++) {
      query.window(growing.get(i), i < delta ? Window.OLD : Window.DELTA);
    }
    if (clause.subsumes) {
      Relation rows = new Relation(1, List.of());
      Removal removal =
          new Removal(version(clause, query, rows), rows, database.relations[clause.relation]);
      (delta == 0 ? removalsOfNew : removalsOfOld).add(removal);
    } else {
      recursive.add(version(clause, query, database.target(clause.relation)));
    }
  }

  private Version version(Clause clause, Query query, Relation target) {
    Context context = new Context(database, database.relations, clause.location);
    Profiler.Entry entry =
        profiler == null
            ? null
            : profiler.of(new Rule(database.schema(clause.relation).name(), clause.location));
    return new Version(query, context, target, workers, entry);
  }

  /** Makes the round's tuples the next delta. Returns whether there are any. */
  private boolean endRound() {
    boolean changed = false;
    for (int member : members) {
      Equivalence equivalence = database.equivalences[member];
      if (equivalence != null) {
        equivalence.absorb();
      }
      Relation relation = database.relations[member];
      changed |= relation.advance();
      RoundLog log = database.logs[member];
      if (log != null) {
        log.note(database.round, relation.size());
      }
    }
    if (!removalsOfNew.isEmpty()) {
      remove(removalsOfNew);
      remove(removalsOfOld);
      compactMostlyDead();
    }
    return changed;
  }

  private static void remove(List<Removal> removals) {
    for (Removal removal : removals) {
      removal.version().run();
    }
    for (Removal removal : removals) {
      for (int i = 0; i < removal.rows().size(); i++) {
        removal.victim().kill(removal.rows().cells()[i]);
      }
      removal.rows().clear();
    }
  }

  /** Dead rows lengthen chains. They stay only where a log refers to the rows' numbers. */
  private void compactMostlyDead() {
    for (int member : members) {
      Relation relation = database.relations[member];
      if (relation.deadCount() > relation.size() / 2 + MIN_DEAD_TO_COMPACT
          && database.logs[member] == null
          && database.equivalences[member] == null) {
        relation.compact();
      }
    }
  }

  private boolean isAtSizeLimit() {
    for (int i = 0; i < members.length; i++) {
      if (sizeLimits[i] >= 0 && database.count(members[i]) >= sizeLimits[i]) {
        return true;
      }
    }
    return false;
  }
}
