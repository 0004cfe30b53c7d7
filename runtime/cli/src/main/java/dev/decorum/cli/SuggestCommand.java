package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Suggestions;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.report.Patch;
import dev.decorum.report.Sources;
import dev.decorum.report.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print the annotations that the whole program proves, as a patch.")
final class SuggestCommand extends AnalyzingCommand {
  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--apply", description = "Edit the files instead of printing the patch.")
  private boolean apply;

  @Mixin private Destination destination = new Destination();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    if (apply && destination.isFile()) {
      throw new InputException("--apply writes no patch; drop either it or -o");
    }
    destination.requireWritable();
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    Suggestions suggestions = Suggestions.of(analysis, new Sources(context.directory()));
    Patch patch = suggestions.patch();
    int status = statusOf(suggestions.coverage(), analysis.job());
    Log log = analysis.job().log();
    String size =
        Words.count(patch.insertions(), "annotation") + " in " + Words.count(patch.files(), "file");
    if (!apply) {
      destination.writeBytes(context, patch::write);
      log.notice(
          patch.files() == 0
              ? "nothing to suggest"
              : size + "; use --apply, or 'git apply' in " + patch.root());
    } else if (status == CLEAN) {
      patch.apply();
      log.notice("added " + size);
    } else {
      log.notice("changed nothing, since a part of the program proves too little");
    }
    return status;
  }
}
