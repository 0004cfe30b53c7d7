package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Coverage;
import dev.decorum.analysis.Job;
import dev.decorum.analysis.Plan;
import dev.decorum.analysis.UnknownRuleException;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.report.Baseline;
import dev.decorum.report.Note;
import dev.decorum.report.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that extracts facts from sources, and answers from them. */
@Command(footer = "%nWords after -- go to the C, C++ or Objective-C compiler.")
abstract class AnalyzingCommand implements Subcommand {
  static final String PATHS = "Source files, folders or bundles (default: the working directory).";

  private static final int MAX_ERRORS_SHOWN = 20;

  @Mixin private AnalysisOptions options = new AnalysisOptions();
  @Mixin private ProjectOptions projectOptions = new ProjectOptions();

  @Option(names = "--watch", description = "Run again whenever a rule or source file is saved.")
  private boolean watch;

  private List<String> compilerArguments = List.of();

  /** Returns the command's own PATH parameters. */
  abstract List<Path> paths();

  /** Solves for what the command needs, prints it, and returns the exit status. */
  abstract int answer(Analysis analysis, Context context) throws IOException, InterruptedException;

  /** Refuses bad options, and takes defaults from the project, before any work is done. */
  void prepare(ProjectFile project) {}

  /** Returns the report to compare with, if the command takes one. */
  @Nullable Baseline baseline() {
    return null;
  }

  Analysis analyze(Job job) throws IOException, InterruptedException {
    return Analysis.of(job, Plan.of(job), null);
  }

  @Override
  public int run(Context context) throws IOException, InterruptedException {
    return watch
        ? new Watcher(this, projectOptions.file(context), context).run()
        : runOnce(job(context), context);
  }

  /** Gives the only answer of a run that does not watch. */
  int runOnce(Job job, Context context) throws IOException, InterruptedException {
    return respond(start(job, context), context);
  }

  /** Keeps the words after {@code --} for the compiler, and returns those before. */
  final List<String> takeCompilerArguments(List<String> words) {
    int dashes = words.indexOf("--");
    if (dashes < 0) {
      return words;
    }
    compilerArguments = List.copyOf(words.subList(dashes + 1, words.size()));
    return words.subList(0, dashes);
  }

  final Job job(Context context) throws IOException {
    ProjectFile project = projectOptions.read(context);
    prepare(project);
    return options.job(paths(), compilerArguments, project, baseline(), context);
  }

  final Analysis start(Job job, Context context) throws IOException, InterruptedException {
    try {
      return analyze(job);
    } catch (UnknownRuleException unknown) {
      throw placed(unknown, context);
    }
  }

  /** Adds the place in the project file, if that is where the id stands. */
  final RuntimeException placed(UnknownRuleException unknown, Context context) throws IOException {
    ProjectFile project = projectOptions.read(context);
    for (String key : List.of("enable", "disable")) {
      if (project.values(key).contains(unknown.id())) {
        return new InputException(project.placeOf(key) + ": " + unknown.getMessage(), unknown);
      }
    }
    return unknown;
  }

  final int respond(Analysis analysis, Context context) throws IOException, InterruptedException {
    int status = answer(analysis, context);
    context.out().flush();
    if (analysis.job().engine().profiles()) {
      ProfileTable.print(analysis.profile(), analysis.job().selection()::display, context.err());
    }
    return status;
  }

  /** Returns the status of an answer that holds no findings, after saying which units failed. */
  static int statusOf(Coverage coverage, Job job) {
    if (coverage.isComplete()) {
      return CLEAN;
    }
    Log log = job.log();
    Sources sources = new Sources(job.selection().directory());
    for (Note error : coverage.errors().stream().limit(MAX_ERRORS_SHOWN).toList()) {
      log.notice(sources.shown(error.position()) + ": error: " + error.message());
    }
    log.notice(
        "the answer is incomplete: "
            + coverage.units().failed()
            + " of "
            + coverage.units().total()
            + " units did not compile");
    return INCOMPLETE;
  }
}
