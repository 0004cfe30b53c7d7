package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Attributes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List functions with their derived attributes, and where each came from.")
final class AttributesCommand extends ListingCommand {
  @Parameters(paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--has",
      paramLabel = "KEY[=VALUE]",
      description = "List only the functions whose attribute has this value (default: yes).")
  private List<String> conditions = new ArrayList<>();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  Attributes list(Analysis analysis) {
    return Attributes.list(analysis, conditions.stream().map(Attributes.Condition::parse).toList());
  }
}
