package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Findings;
import dev.decorum.analysis.Job;
import dev.decorum.analysis.UnknownRuleException;
import dev.decorum.report.Baseline;
import dev.decorum.report.Format;
import dev.decorum.report.Presentation;
import dev.decorum.report.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Report findings.")
final class CheckCommand extends AnalyzingCommand {
  private enum FailOn {
    ERROR,
    WARNING,
    NEVER
  }

  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), json, sarif or html.")
  private Format format = Format.TEXT;

  @Mixin private Destination destination = new Destination();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "Report only what this earlier JSON report did not hold.")
  private @Nullable Path baselineFile;

  @Option(
      names = "--fail-on",
      paramLabel = "SEVERITY",
      description = "What sets exit status 1: error, warning (default) or never.")
  private @Nullable FailOn failOn;

  private ProjectFile project = ProjectFile.NONE;

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    this.project = project;
    destination.requireWritable();
  }

  @Override
  @Nullable Baseline baseline() {
    List<Path> files = baselineFile == null ? project.paths("baseline") : List.of(baselineFile);
    return files.isEmpty() ? null : Baseline.read(files.get(0));
  }

  @Override
  int runOnce(Job job, Context context) throws IOException, InterruptedException {
    if (!job.engine().isPlain()) {
      return super.runOnce(job, context);
    }
    Presentation presentation = destination.presentation(context);
    try {
      return Findings.print(
          job, presentation.sources(), findings -> report(findings, job, presentation, context));
    } catch (UnknownRuleException unknown) {
      throw placed(unknown, context);
    }
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    Presentation presentation = destination.presentation(context);
    return report(
        Findings.of(analysis, presentation.sources()), analysis.job(), presentation, context);
  }

  private int report(Findings findings, Job job, Presentation presentation, Context context)
      throws IOException {
    destination.write(context, out -> format.write(findings.report(), presentation, out));
    context.out().flush();
    if (!findings.coverage().isComplete()) {
      // Standard error stays quiet only if the report is on show, and holds the errors itself.
      return format == Format.TEXT && !destination.isFile() && showsErrors(findings)
          ? INCOMPLETE
          : statusOf(findings.coverage(), job);
    }
    FailOn threshold = threshold();
    return threshold != FailOn.NEVER
            && findings.report().reaches(Severity.valueOf(threshold.name()))
        ? FINDINGS
        : CLEAN;
  }

  private static boolean showsErrors(Findings findings) {
    return findings.report().findings().stream()
        .anyMatch(finding -> finding.rule().equals("compile-error"));
  }

  private FailOn threshold() {
    if (failOn != null) {
      return failOn;
    }
    List<String> named = project.values("fail-on");
    return named.isEmpty() ? FailOn.WARNING : FailOn.valueOf(named.get(0).toUpperCase(Locale.ROOT));
  }
}
