package dev.decorum.datalog.exec;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Proof;
import dev.decorum.datalog.Rule;
import dev.decorum.datalog.Tuples;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.ir.ValueType;
import dev.decorum.datalog.plan.Planner;
import dev.decorum.datalog.plan.Query;
import dev.decorum.datalog.plan.Rewrites;
import dev.decorum.datalog.store.Index;
import dev.decorum.datalog.store.Keys;
import dev.decorum.datalog.store.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds proofs after a run, by running rules backwards from a tuple. Within a recursion, premises
 * are sought only among the rows of earlier rounds, so every proof ends, and is among the
 * shallowest.
 */
final class Prover {
  private final Database database;
  private final List<Clause> clauses;
  private final Relation[] relations;
  private final int[][] strata;
  private final Map<Integer, List<Search>> searches = new HashMap<>();

  Prover(Database database, List<Clause> clauses, Relation[] histories) {
    this.database = database;
    this.clauses = clauses;
    this.relations = histories;
    strata = new int[histories.length][];
    for (int[] members : database.program.strata()) {
      for (int member : members) {
        strata[member] = members;
      }
    }
  }

  Proof prove(int relation, int[] tuple) {
    Relation rows = relations[relation];
    Keys keys = new Keys(tuple.length);
    Arrays.setAll(keys.columns, column -> new int[] {tuple[column]});
    Index index = rows.tables.index(Relation.allColumns(tuple.length));
    index.find(keys, 1, rows.cells());
    return new Node(relation, keys.found[0]);
  }

  private List<Search> searchesFor(int relation) {
    List<Search> found = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.relation == relation && !clause.subsumes) {
        found.add(new Search(clause));
      }
    }
    return found;
  }

  private RoundLog log(int relation) {
    return Objects.requireNonNull(database.logs[relation]);
  }

  /** One clause, run with its head given. It is its own pipeline's last step. */
  private final class Search implements Step {
    final Clause clause;
    private final List<Literal> body = new ArrayList<>();
    private final int variableCount;
    private final int[] shown;
    private @Nullable Pipeline pipeline;
    private int @Nullable [] solution;

    Search(Clause clause) {
      this.clause = clause;
      int row = clause.variableCount;
      for (Literal literal : clause.body) {
        // A counter's value cannot be computed again, so the one in the head is taken on trust.
        if (literal.op != Op.AUTOINC) {
          body.add(literal.op == Op.ATOM ? Rewrites.numbered(literal, row++) : literal);
        }
      }
      variableCount = row;
      dropWhatCountersFeed();
      shown =
          body.stream()
              .flatMapToInt(literal -> Arrays.stream(literal.variables))
              .filter(variable -> variable != Literal.ANY)
              .distinct()
              .toArray();
    }

    private void dropWhatCountersFeed() {
      boolean[] lost = new boolean[variableCount];
      for (Literal literal : clause.body) {
        boolean fed = Arrays.stream(literal.variables).anyMatch(v -> v != Literal.ANY && lost[v]);
        if (literal.op == Op.AUTOINC || (fed && literal.op != Op.ATOM)) {
          body.remove(literal);
          if (literal.hasResult()) {
            lost[literal.variables[0]] = true;
          }
        }
      }
    }

    /** Plans while the relations are whole, so that the plan suits the tuples of every round. */
    boolean prepare() {
      for (Literal literal : body) {
        if (literal.op == Op.ATOM && relations[literal.operand].size() == 0) {
          return false;
        }
      }
      if (pipeline == null) {
        Query query = new Query(body, variableCount, shown).given(clause.head).repeated(true);
        Context context = new Context(database, relations, clause.location);
        pipeline = new Pipeline(Planner.plan(query, relations), context, this);
      }
      return true;
    }

    /** Returns the values of the variables in some derivation of {@code tuple}, if there is one. */
    int @Nullable [] solve(int[] tuple) {
      Pipeline steps = Objects.requireNonNull(pipeline);
      int[] given = new int[variableCount];
      for (int i = 0; i < tuple.length; i++) {
        given[clause.head[i]] = tuple[i];
        steps.give(clause.head[i], tuple[i]);
      }
      if (!Arrays.equals(Literal.renamed(clause.head, given), tuple)) {
        return null;
      }
      solution = null;
      steps.begin();
      steps.run();
      return solution;
    }

    @Override
    public void begin() {}

    @Override
    public boolean push(Batch batch) {
      int[] values = new int[variableCount];
      for (int variable : shown) {
        values[variable] = batch.columns[variable][0];
      }
      solution = values;
      return false;
    }
  }

  /** A row of a relation's history. Its derivation is found when it is first asked for. */
  private final class Node implements Proof {
    private final int relation;
    private final int row;
    private boolean explained;
    private @Nullable Search search;
    private int[] values = {};

    Node(int relation, int row) {
      this.relation = relation;
      this.row = row;
    }

    private int[] cells() {
      Relation rows = relations[relation];
      return Arrays.copyOfRange(rows.cells(), row * rows.arity, (row + 1) * rows.arity);
    }

    private List<Literal> body() {
      int round = log(relation).roundOf(row);
      if (!explained && round != RoundLog.INPUT) {
        List<Search> candidates = new ArrayList<>();
        for (Search candidate : searches.computeIfAbsent(relation, Prover.this::searchesFor)) {
          if (candidate.prepare()) {
            candidates.add(candidate);
          }
        }
        explain(candidates, round);
      }
      explained = true;
      return search == null ? List.of() : search.body;
    }

    private void explain(List<Search> candidates, int round) {
      database.round = round;
      for (int member : strata[relation]) {
        relations[member].rewind(log(member).sizeBefore(round));
      }
      try {
        for (Search candidate : candidates) {
          int[] solution = candidate.solve(cells());
          if (solution != null) {
            search = candidate;
            values = solution;
            return;
          }
        }
      } finally {
        for (int member : strata[relation]) {
          relations[member].rewind(relations[member].size());
        }
      }
    }

    @Override
    public Tuples tuple() {
      return new Rows(database.schema(relation), cells(), 1, database.values);
    }

    @Override
    public Optional<Rule> rule() {
      body();
      return search == null
          ? Optional.empty()
          : Optional.of(new Rule(database.schema(relation).name(), search.clause.location));
    }

    @Override
    public List<Proof> premises() {
      List<Proof> premises = new ArrayList<>();
      for (Literal literal : body()) {
        if (literal.op == Op.ATOM) {
          premises.add(
              new Node(literal.operand, values[literal.variables[literal.variables.length - 1]]));
        }
      }
      return premises;
    }

    @Override
    public List<String> conditions(BiFunction<Attribute, Integer, Optional<String>> naming) {
      List<String> conditions = new ArrayList<>();
      for (Literal literal : body()) {
        String spelling = literal.op.spelling;
        if (literal.op == Op.NEGATION) {
          conditions.add(negation(literal, naming));
        } else if (literal.op.shape == Op.Shape.TEST) {
          String left = show(literal.operand, literal.variables[0]);
          String right = show(literal.operand, literal.variables[1]);
          conditions.add(
              Character.isLetter(spelling.charAt(spelling.length() - 1))
                  ? spelling + "(" + left + ", " + right + ")"
                  : left + " " + spelling + " " + right);
        } else if (literal.op.shape == Op.Shape.AGGREGATE) {
          conditions.add(aggregate(literal));
        }
      }
      return conditions;
    }

    private String negation(
        Literal literal, BiFunction<Attribute, Integer, Optional<String>> naming) {
      Schema schema = database.schema(literal.operand);
      StringJoiner text = new StringJoiner(", ", "!" + schema.name() + "(", ")");
      for (int i = 0; i < schema.arity(); i++) {
        int variable = literal.variables[i];
        Optional<String> name =
            variable == Literal.ANY
                ? Optional.empty()
                : naming.apply(schema.declaration.attributes().get(i), values[variable]);
        text.add(name.orElse(show(schema.types[i], variable)));
      }
      return text.toString();
    }

    private String aggregate(Literal literal) {
      StringJoiner text = new StringJoiner(", ", literal.op.spelling + " over { ", " }");
      for (Literal inner : literal.body) {
        if (inner.op == Op.ATOM) {
          text.add(database.schema(inner.operand).name());
        }
      }
      int type = ValueType.PRIMITIVES.indexOf(literal.kind);
      return literal.hasResult()
          ? text + " = " + show(type, literal.variables[0])
          : text.toString();
    }

    private String show(int type, int variable) {
      return variable == Literal.ANY ? "_" : database.values.quoted(type, values[variable]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node node && node.relation == relation && node.row == row;
    }

    @Override
    public int hashCode() {
      return row * 8191 + relation;
    }
  }
}
