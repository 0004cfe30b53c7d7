package dev.decorum.datalog.exec;

import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Proof;
import dev.decorum.datalog.RuleProfile;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.Tuples;
import dev.decorum.datalog.store.Relation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A finished database behind the API. */
final class EmbeddedSolution implements Solution {
  private final EmbeddedProgram program;
  private final Database database;
  private final boolean[] wanted;
  private final List<RuleProfile> profile;
  private final @Nullable Prover prover;
  private final Map<String, Tuples> shown = new HashMap<>();

  EmbeddedSolution(
      EmbeddedProgram program,
      Database database,
      boolean[] wanted,
      List<RuleProfile> profile,
      @Nullable Prover prover) {
    this.program = program;
    this.database = database;
    this.wanted = wanted;
    this.profile = profile;
    this.prover = prover;
  }

  @Override
  public Tuples tuples(String relation) {
    Tuples tuples = shown.get(relation);
    if (tuples == null) {
      int number = program.numberOf(relation);
      if (!wanted[number]) {
        throw new IllegalArgumentException("the run did not want '" + relation + "'");
      }
      Relation rows = database.tuples(number);
      tuples = new Rows(database.schema(number), rows.cells(), rows.size(), database.values);
      shown.put(relation, tuples);
    }
    return tuples;
  }

  @Override
  public String symbol(int number) {
    return database.symbols.text(number);
  }

  @Override
  public List<RuleProfile> profile() {
    return profile;
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.copyOf(database.warnings.values());
  }

  @Override
  public Proof prove(String relation, int row) {
    if (prover == null) {
      throw new IllegalStateException("the run did not keep proofs");
    }
    Tuples tuples = tuples(relation);
    int[] tuple = new int[tuples.declaration().arity()];
    for (int column = 0; column < tuple.length; column++) {
      tuple[column] = tuples.get(row, column);
    }
    return prover.prove(program.numberOf(relation), tuple);
  }
}
