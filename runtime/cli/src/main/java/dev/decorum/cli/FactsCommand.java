package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Coverage;
import dev.decorum.analysis.FactFiles;
import dev.decorum.analysis.Job;
import dev.decorum.analysis.Plan;
import dev.decorum.analysis.extraction.Shard;
import dev.decorum.facts.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
      description = "The folder for the files, or with --shard the bundle.")
  private Path output = Path.of("");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Write share I of N as a bundle at -o; other commands take bundles as PATHs.")
  private @Nullable String shard;

  @Override
  Analysis analyze(Job job) throws IOException, InterruptedException {
    if (shard == null) {
      return super.analyze(job);
    }
    Shard share = Shard.parse(shard);
    return Analysis.ofShard(job, Plan.of(job), share, output);
  }

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  void prepare(ProjectFile project) {
    OutputFile.requireWritable(shard == null ? output.resolve("site.facts") : output);
  }

  @Override
  int answer(Analysis analysis, Context context) throws IOException {
    String place = analysis.job().selection().display(output);
    if (shard != null) {
      analysis.job().log().notice("wrote shard " + shard + " to " + place);
      return statusOf(
          Coverage.of(analysis, analysis.solve(Coverage.and(List.of()))), analysis.job());
    }
    FactFiles files = FactFiles.write(analysis, output);
    analysis.job().log().notice("wrote " + files.tuples() + " facts to " + place);
    return statusOf(files.coverage(), analysis.job());
  }
}
