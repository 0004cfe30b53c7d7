package dev.decorum.analysis;

import dev.decorum.analysis.extraction.Extractor;
import dev.decorum.analysis.extraction.Program;
import dev.decorum.analysis.extraction.Shard;
import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.RuleProfile;
import dev.decorum.datalog.Run;
import dev.decorum.datalog.Solution;
import dev.decorum.facts.FactStore;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Table;
import dev.decorum.souffle.RuleSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of a program and the rules for them, ready to be solved for any results. */
public final class Analysis {
  private static final String STALE_COPY = "; compare them with a fresh 'decorum rules --copy DIR'";

  private final Job job;
  private final Program program;
  private final RuleSources rules;
  private List<RuleProfile> profile = List.of();
  private boolean warned;

  Analysis(Job job, Program program, RuleSources rules) {
    this.job = job;
    this.program = program;
    this.rules = rules;
  }

  /** Extracts the facts of all that the job selects. */
  public static Analysis of(Job job) throws IOException, InterruptedException {
    return of(job, Plan.of(job), null);
  }

  /**
   * Extracts the planned units.
   *
   * @param goal a rule body, whose answers are the relation {@code Program.GOAL}
   */
  public static Analysis of(Job job, Plan plan, @Nullable String goal)
      throws IOException, InterruptedException {
    try (Preparation prepared = new Preparation(job, plan, goal)) {
      return prepared.load();
    }
  }

  /** Extracts one share of the planned units, and also writes it as a bundle. */
  public static Analysis ofShard(Job job, Plan plan, Shard shard, Path bundle)
      throws IOException, InterruptedException {
    if (!plan.bundles().isEmpty()) {
      throw new InputException(
          "--shard takes sources, and " + plan.bundles().get(0) + " is a bundle");
    }
    RuleSources rules = loadRules(job, plan.languages(), null);
    Program program =
        new Extractor(plan.frontEnds(), new SuppressionComments(), job.extraction())
            .writeShard(plan.units(), shard, bundle);
    RunFacts.of(job).addTo(program.facts());
    return new Analysis(job, program, rules);
  }

  static RuleSources loadRules(Job job, Set<String> languages, @Nullable String goal)
      throws IOException {
    RuleSources rules = job.rules().loadFor(languages, goal);
    Checks.requireKnown(job, rules.checked());
    List<String> userFiles = job.rules().userRules().stream().map(Path::toString).toList();
    for (Declaration relation : rules.checked().relations()) {
      if (relation.input() && userFiles.contains(relation.location().file())) {
        job.log()
            .notice(
                relation.location()
                    + ": '.input' reads no file in an analysis; write the tuples of '"
                    + relation.name()
                    + "' as facts in a rule file");
      }
    }
    for (Diagnostic warning : rules.checked().warnings()) {
      Location at = warning.location();
      if (at != null && userFiles.contains(at.file())) {
        warn(job, warning);
      }
    }
    return rules;
  }

  private static void warn(Job job, Diagnostic warning) {
    String remedy = warning.remedy().isEmpty() ? "" : "; " + warning.remedy();
    job.log().notice(warning.location() + ": warning: " + warning.message() + remedy);
  }

  /** Reads the rule files again, and keeps the facts. */
  public Analysis withCurrentRules() throws IOException {
    return new Analysis(job, program, loadRules(job, program.roster().languages(), rules.goal()));
  }

  /** Evaluates what these relations need, and nothing else. */
  public Results solve(Collection<String> relations) {
    return solve(newRun(relations));
  }

  /** Does the same as {@link #solve(Collection)}, and keeps what proofs need. */
  public Results solveWithProofs(Collection<String> relations) {
    return solve(newRun(relations).keepProofs());
  }

  /** Does the same as {@link #solve(Collection)}, with these functions as {@code asked_about}. */
  Results solveAbout(int[] functions, Collection<String> relations) {
    return solve(newRun(relations).input("asked_about", functions, functions.length));
  }

  /** Returns what each rule cost in the last evaluation, if the engine profiles. */
  public List<RuleProfile> profile() {
    return profile;
  }

  /** Tells whether an evaluation gave a warning. */
  boolean hasWarned() {
    return warned;
  }

  public Job job() {
    return job;
  }

  /** Returns the extracted facts, with those that describe the run. */
  public Program program() {
    return program;
  }

  public dev.decorum.datalog.Program rules() {
    return rules.checked();
  }

  private Results solve(Run run) {
    Solution solution = run.solve();
    profile = solution.profile();
    warned |= !solution.warnings().isEmpty();
    solution.warnings().forEach(warning -> warn(job, warning));
    return new Results(solution, program.facts().sourceMap());
  }

  private Run newRun(Collection<String> relations) {
    Run run = supply(job.engine().newRun(rules), rules(), program.facts());
    for (String name : relations) {
      if (rules().relation(name).isEmpty()) {
        throw new InputException(
            "the rules in " + job.rules().folder() + " do not declare '" + name + "'" + STALE_COPY);
      }
    }
    return run.want(relations);
  }

  /** Gives a run of these rules the facts that they declare, and returns it. */
  static Run supply(Run run, dev.decorum.datalog.Program rules, FactStore facts) {
    run.symbols(facts.symbols().strings());
    for (Map.Entry<String, Table> entry : facts.tables().entrySet()) {
      Table table = entry.getValue();
      Declaration relation = rules.relation(entry.getKey()).orElse(null);
      // An edited copy of the packs may have dropped a relation that it does not need.
      if (relation != null) {
        requireArity(relation, table);
        run.input(relation.name(), table.cells(), table.rows());
      }
    }
    return run;
  }

  private static void requireArity(Declaration relation, Table facts) {
    if (relation.arity() != facts.arity()) {
      throw new InputException(
          relation.location()
              + ": the rules give '"
              + relation.name()
              + "' "
              + relation.arity()
              + " columns, but its facts have "
              + facts.arity()
              + STALE_COPY);
    }
  }
}
