package dev.decorum.datalog.plan;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Clause;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Literal;
import dev.decorum.datalog.ir.Op;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.util.StronglyConnected;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Makes a {@code magic} relation derive only the tuples that a rule's constants lead to.
 *
 * <p>Such a rule reads a copy of the relation, whose rules are guarded by a relation of the keys in
 * demand. Each reader has copies of its own, and negations and aggregates keep reading the
 * originals, so the program stays stratified. Keys pass only through atoms, so it still ends.
 */
public final class MagicSets {
  private static final int MAX_COPIES = 10_000;

  private record Call(int reader, int relation, List<Integer> keyColumns) {}

  private record Copy(int relation, int demand) {}

  private final CheckedProgram program;
  private final List<Schema> schemas;
  private final List<Clause> clauses = new ArrayList<>();
  private final List<List<Clause>> rules = new ArrayList<>();
  private final Map<Call, Copy> copies = new HashMap<>();
  private final StronglyConnected original;
  private final boolean[] eligible;

  private MagicSets(CheckedProgram program, IntPredicate hasInput) {
    this.program = program;
    schemas = new ArrayList<>(program.relations());
    original = strata(schemas, program.clauses());
    schemas.forEach(schema -> rules.add(new ArrayList<>()));
    program.clauses().forEach(clause -> rules.get(clause.relation).add(clause));
    eligible = new boolean[schemas.size()];
    for (int[] members : original.groups()) {
      boolean plain = Arrays.stream(members).allMatch(this::ignoresOrder);
      for (int member : members) {
        Schema schema = schemas.get(member);
        eligible[member] =
            plain && schema.magic && !schema.declaration.input() && !hasInput.test(member);
      }
    }
  }

  /** The original relations keep their numbers and their meaning. */
  public static CheckedProgram apply(CheckedProgram program, IntPredicate hasInput) {
    return new MagicSets(program, hasInput).transformed();
  }

  private CheckedProgram transformed() {
    for (Clause clause : program.clauses()) {
      clauses.add(clause.subsumes ? clause : specialized(clause, clause.relation, List.of()));
    }
    List<int[]> strata = strata(schemas, clauses).groups();
    return new CheckedProgram(
        program.types(), schemas, clauses, strata, program.pragmas(), program.warnings());
  }

  private static StronglyConnected strata(List<Schema> schemas, List<Clause> clauses) {
    List<Set<Integer>> reads = new ArrayList<>();
    for (Schema schema : schemas) {
      reads.add(new LinkedHashSet<>(schema.deltaOf < 0 ? List.of() : List.of(schema.deltaOf)));
    }
    for (Clause clause : clauses) {
      for (Literal literal : clause.allLiterals()) {
        if (literal.readsRelation()) {
          reads.get(clause.relation).add(literal.operand);
        }
      }
    }
    return new StronglyConnected(reads);
  }

  /** Whether the relation has the same tuples in whichever rounds they are derived. */
  private boolean ignoresOrder(int relation) {
    Schema schema = schemas.get(relation);
    return schema.choiceDomains.isEmpty()
        && !schema.equivalence
        && schema.deltaOf == Schema.NO_RELATION
        && !schema.has(Directive.Action.LIMITSIZE)
        && rules.get(relation).stream()
            .noneMatch(
                rule ->
                    rule.subsumes
                        || rule.allLiterals().stream()
                            .anyMatch(
                                literal -> literal.op == Op.AUTOINC || literal.op == Op.ROUND));
  }

  /** Passes keys from the constants and from {@code guard} through the atoms that they reach. */
  private Clause specialized(Clause clause, int reader, List<Literal> guard) {
    List<Literal> body = new ArrayList<>(clause.body);
    List<Literal> before = new ArrayList<>(guard);
    body.stream().filter(literal -> literal.op == Op.CONSTANT).forEach(before::add);
    boolean[] bound = new boolean[clause.variableCount];
    before.forEach(literal -> bind(literal, bound));
    boolean[] passed = new boolean[body.size()];
    for (int i = next(body, reader, bound, passed); i >= 0; i = next(body, reader, bound, passed)) {
      Literal atom = body.get(i);
      int[] keyColumns = Dataflow.boundPositions(atom, bound);
      if (eligible[atom.operand] && copies.size() < MAX_COPIES) {
        Copy copy = copyOf(reader, atom.operand, keyColumns);
        int[] keys = Literal.renamed(keyColumns, atom.variables);
        clauses.add(
            new Clause(
                copy.demand(), keys, List.copyOf(before), bound.length, false, clause.location));
        body.set(i, Literal.atom(copy.relation(), atom.variables));
      }
      passed[i] = true;
      before.add(body.get(i));
      bind(atom, bound);
    }
    body.addAll(guard);
    return clause.with(clause.head, body, clause.variableCount);
  }

  /**
   * Returns the atom with the most keys, or -1. Among equals, one that needs no copy goes first.
   */
  private int next(List<Literal> body, int reader, boolean[] bound, boolean[] passed) {
    int choice = -1;
    int most = 1;
    for (int i = 0; i < body.size(); i++) {
      Literal atom = body.get(i);
      if (!passed[i] && atom.op == Op.ATOM && !original.together(atom.operand, reader)) {
        int score =
            2 * Dataflow.boundPositions(atom, bound).length + (eligible[atom.operand] ? 0 : 1);
        if (score > most) {
          most = score;
          choice = i;
        }
      }
    }
    return choice;
  }

  private static void bind(Literal literal, boolean[] bound) {
    for (int variable : literal.variables) {
      bound[variable] = true;
    }
  }

  private Copy copyOf(int reader, int relation, int[] keyColumns) {
    Call call = new Call(reader, relation, Arrays.stream(keyColumns).boxed().toList());
    Copy known = copies.get(call);
    if (known != null) {
      return known;
    }
    Schema schema = schemas.get(relation);
    int[] allColumns = new int[schema.arity()];
    Arrays.setAll(allColumns, column -> column);
    Copy copy = new Copy(declare(schema, allColumns), declare(schema, keyColumns));
    copies.put(call, copy);
    for (Clause rule : rules.get(relation)) {
      Literal guard = Literal.atom(copy.demand(), Literal.renamed(keyColumns, rule.head));
      Clause moved =
          new Clause(
              copy.relation(), rule.head, rule.body, rule.variableCount, false, rule.location);
      clauses.add(specialized(moved, reader, List.of(guard)));
    }
    return copy;
  }

  /** The new relation goes by the original's name in profiles and messages. */
  private int declare(Schema like, int[] columns) {
    List<Attribute> attributes =
        Arrays.stream(columns).mapToObj(like.declaration.attributes()::get).toList();
    Declaration declaration =
        new Declaration(like.name(), attributes, false, false, "", like.declaration.location());
    int[] types = Literal.renamed(columns, like.types);
    schemas.add(
        new Schema(declaration, types, List.of(), false, false, Schema.NO_RELATION, List.of()));
    return schemas.size() - 1;
  }
}
