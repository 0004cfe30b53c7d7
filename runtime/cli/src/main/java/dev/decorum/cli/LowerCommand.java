package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Lowering;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.report.Note;
import dev.decorum.report.Sources;
import dev.decorum.report.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a copy of D sources as today's D, with the resolved attributes.")
final class LowerCommand extends AnalyzingCommand {
  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the copy.")
  private Path output = Path.of("");

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    if (!analysis.program().roster().languages().contains("d")) {
      throw new InputException(
          "lower rewrites D, and there is none here; name .d files or their folder");
    }
    Lowering lowering = Lowering.of(analysis);
    Path folder = context.directory().resolve(output).normalize();
    int files = lowering.write(folder, context.directory());
    Log log = analysis.job().log();
    Sources sources = new Sources(context.directory());
    for (Note loss : lowering.losses()) {
      log.notice(sources.shown(loss.position()) + ": warning: " + loss.message());
    }
    log.notice("wrote " + Words.count(files, "file") + " to " + output);
    int status = statusOf(lowering.coverage(), analysis.job());
    return status == CLEAN && !lowering.losses().isEmpty() ? FINDINGS : status;
  }
}
