package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Coverage;
import dev.decorum.analysis.FactFiles;
import dev.decorum.report.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write the extracted relations as Soufflé .facts files.")
final class FactsCommand extends AnalyzingCommand {
  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder for the files.")
  private Path output = Path.of("");

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    OutputFile.requireWritable(output.resolve("site.facts"));
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    long tuples = FactFiles.write(analysis, output);
    String folder = analysis.job().selection().display(output);
    analysis.job().log().notice("wrote " + tuples + " facts to " + folder);
    return statusOf(Coverage.of(analysis, analysis.solve(Coverage.and(List.of()))), analysis);
  }
}
