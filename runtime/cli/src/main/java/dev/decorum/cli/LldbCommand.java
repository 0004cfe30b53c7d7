package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Coverage;
import dev.decorum.analysis.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Print the LLDB setting that steps over Swift's transparent functions.")
final class LldbCommand extends AnalyzingCommand {
  private static final String RELATION = "swift_step_over";

  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Mixin private Destination destination = new Destination();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    destination.requireWritable();
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    boolean swift = analysis.program().roster().languages().contains("swift");
    Results results = analysis.solve(Coverage.and(swift ? List.of(RELATION) : List.of()));
    LldbSetting setting = new LldbSetting();
    for (Results.Row row : swift ? results.rows(RELATION) : List.<Results.Row>of()) {
      if (row.number(2) == 0) {
        setting.addMember(row.text(0), row.text(1));
      } else {
        setting.addLocal(row.text(0));
      }
    }
    if (setting.isDefault()) {
      analysis.job().log().notice("found no transparent Swift function; this is LLDB's default");
    }
    destination.write(context, out -> out.write(setting.command() + "\n"));
    return statusOf(Coverage.of(analysis, results), analysis.job());
  }
}
