package dev.decorum.cli;

import dev.decorum.analysis.Engine;
import dev.decorum.analysis.Job;
import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.report.Baseline;
import dev.decorum.souffle.Souffle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that analyzes sources. */
final class AnalysisOptions {
  @Mixin private SourceOptions sources = new SourceOptions();
  @Mixin private LanguageOptions languages = new LanguageOptions();
  @Mixin private RuleOptions rules = new RuleOptions();
  @Mixin private ExtractionOptions extraction = new ExtractionOptions();

  @Option(
      names = "--models",
      paramLabel = "FILE",
      description = "Add or override library models (repeatable).")
  private List<Path> models = new ArrayList<>();

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "Who evaluates the rules: embedded (default), souffle or souffle-compiled.")
  private String engine = "embedded";

  @Option(names = "--profile", description = "Rank the rules by time, on standard error.")
  private boolean profile;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Parallel jobs (default: every core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-v", "--verbose"},
      description = "Say what was skipped or dropped, and why.")
  private boolean verbose;

  Job job(
      List<Path> paths,
      List<String> compilerArguments,
      ProjectFile project,
      @Nullable Baseline baseline,
      Context context) {
    if (jobs < 1) {
      throw new InputException("-j takes a number from 1, not " + jobs);
    }
    Log log = new ConsoleLog(context.err(), verbose);
    return new Job(
        sources.selection(paths, compilerArguments, project, context.directory()),
        extraction.withClang(languages.values(project), context),
        rules.files(project, models, context),
        baseline,
        new Engine(souffle(project, context), jobs, profile),
        extraction.settings(log, context).jobs(jobs),
        log);
  }

  private @Nullable Souffle souffle(ProjectFile project, Context context) {
    if (engine.equals("embedded")) {
      return null;
    }
    if (!engine.equals("souffle") && !engine.equals("souffle-compiled")) {
      throw new InputException(
          "--engine takes embedded, souffle or souffle-compiled, not '" + engine + "'");
    }
    if (profile) {
      throw new InputException("--profile needs the embedded engine; drop --engine");
    }
    if (rules.takesRulesFrom(project)) {
      throw new InputException(
          project.placeOf("rules")
              + ": on Soufflé a rule file can write files and load libraries; if you trust these,"
              + " name each with --rules too");
    }
    Souffle souffle = Souffle.find(context.environment(), context.directory());
    return engine.equals("souffle")
        ? souffle
        : souffle.compilingInto(ExtractionSettings.userCache().resolve("souffle"));
  }
}
