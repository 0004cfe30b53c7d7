package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Goals;
import dev.decorum.analysis.Job;
import dev.decorum.analysis.Plan;
import dev.decorum.analysis.Query;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print the tuples that match a Datalog goal.")
final class QueryCommand extends AnalyzingCommand {
  @Parameters(
      index = "0",
      paramLabel = "GOAL",
      description = "A relation, or a rule's body: 'calls(f, g, at), function(g, \"malloc\")'.")
  private String goal = "";

  @Parameters(index = "1..*", paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--proof", description = "Show how each answer was derived, rule by rule.")
  private boolean proof;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Follow a proof for at most N levels (default: 50).")
  private int depth = 50;

  @Option(names = "--limit", paramLabel = "N", description = "Print at most N answers.")
  private int limit = Integer.MAX_VALUE;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private TextOrJson form = TextOrJson.TEXT;

  @Mixin private Destination destination = new Destination();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    if (limit < 1 || depth < 1) {
      throw new InputException("--limit and --depth take a number from 1");
    }
    if (proof && form == TextOrJson.JSON) {
      throw new InputException("a proof is printed as text; drop --format json");
    }
    destination.requireWritable();
  }

  @Override
  Analysis analyze(Job job) throws IOException, InterruptedException {
    if (proof && job.engine().souffle() != null) {
      throw new InputException("--proof needs the embedded engine; drop --engine");
    }
    Plan plan = Plan.of(job);
    return Analysis.of(job, plan, Goals.spelledOut(goal, job.rules().loadAll(null).checked()));
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    Query query = new Query(analysis, proof);
    List<Query.Answer> answers = query.answers(limit);
    destination.write(
        context,
        out -> {
          QueryPrinter printer = new QueryPrinter(query, answers, out);
          if (form == TextOrJson.JSON) {
            printer.json();
          } else if (proof) {
            printer.proofs(analysis.job().selection(), depth);
          } else {
            printer.table();
          }
        });
    context.out().flush();
    if (answers.isEmpty()) {
      analysis.job().log().notice("no tuple matches");
    } else if (answers.size() < query.size()) {
      analysis.job().log().notice("showed " + answers.size() + " of " + query.size() + " answers");
    }
    return statusOf(query.coverage(), analysis.job());
  }
}
