package dev.decorum.datalog.exec;

import dev.decorum.datalog.Program;
import dev.decorum.datalog.Run;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.io.FileAccess;
import dev.decorum.datalog.ir.CheckedProgram;
import dev.decorum.datalog.ir.Directive;
import dev.decorum.datalog.ir.Schema;
import dev.decorum.datalog.plan.MagicSets;
import dev.decorum.datalog.util.DeepStack;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the settings of a run, and starts it. */
final class EmbeddedRun extends DeepStack<Solution> implements Run {
  private static final int MAX_THREADS = 256;

  private static final class Input {
    final int relation;
    final int[] cells;
    final int rows;

    Input(int relation, int[] cells, int rows) {
      this.relation = relation;
      this.cells = cells;
      this.rows = rows;
    }
  }

  private final EmbeddedProgram program;
  private final List<Input> inputs = new ArrayList<>();
  private final boolean[] asked;
  private List<String> symbols = List.of();
  private boolean wantsOutputs = true;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean profile;
  private boolean proofs;
  private @Nullable FileAccess files;

  EmbeddedRun(EmbeddedProgram program) {
    this.program = program;
    asked = new boolean[program.relations().size()];
  }

  @Override
  public Run symbols(List<String> supplied) {
    symbols = supplied;
    return this;
  }

  @Override
  public Run input(String relation, int[] cells, int rows) {
    int number = program.numberOf(relation);
    int arity = program.relations().get(number).arity();
    if (rows < 0 || (long) rows * arity > cells.length) {
      throw new IllegalArgumentException(
          cells.length + " cells do not hold " + rows + " rows of '" + relation + "'");
    }
    inputs.add(new Input(number, cells, rows));
    return this;
  }

  @Override
  public Run want(Collection<String> relations) {
    wantsOutputs = false;
    for (String relation : relations) {
      asked[program.numberOf(relation)] = true;
    }
    return this;
  }

  @Override
  public Run threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a run needs at least one thread");
    }
    threads = count;
    return this;
  }

  @Override
  public Run profile() {
    profile = true;
    return this;
  }

  @Override
  public Run keepProofs() {
    proofs = true;
    return this;
  }

  @Override
  public Run useFiles(Path factFolder, Path outputFolder, PrintStream console) {
    files = new FileAccess(factFolder, outputFolder, console, program.sources);
    return this;
  }

  @Override
  public Solution solve() {
    return call();
  }

  /** Proofs are about the rules as written, so they go without magic sets. */
  private CheckedProgram specialized() {
    for (Schema schema : program.checked.relations()) {
      if (schema.magic && !proofs) {
        return MagicSets.apply(
            program.checked,
            relation -> inputs.stream().anyMatch(input -> input.relation == relation));
      }
    }
    return program.checked;
  }

  @Override
  protected Solution compute() {
    Database database = new Database(specialized(), program.sources, symbols, !proofs);
    for (Input input : inputs) {
      database.target(input.relation).load(input.cells, input.rows);
    }
    boolean[] wanted = Arrays.copyOf(asked, database.relations.length);
    for (int relation = 0; relation < asked.length && wantsOutputs; relation++) {
      Schema schema = database.schema(relation);
      wanted[relation] =
          schema.declaration.output()
              || schema.has(Directive.Action.PRINTSIZE)
              || schema.name().equals(Program.GOAL);
    }
    Profiler profiler = profile ? new Profiler() : null;
    Evaluator evaluator = new Evaluator(database, wanted, proofs, profiler, files);
    evaluator.run(Math.min(threads, MAX_THREADS));
    return new EmbeddedSolution(
        program,
        database,
        wanted,
        profiler == null ? List.of() : profiler.slowestFirst(),
        proofs ? evaluator.prover() : null);
  }
}
