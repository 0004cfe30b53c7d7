package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Attributes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Explain one function's attributes, step by step.")
final class WhyCommand extends ListingCommand {
  @Parameters(
      index = "0",
      paramLabel = "FUNCTION",
      description = "A qualified name, the end of one, or FILE:LINE.")
  private String function = "";

  @Parameters(index = "1..*", paramLabel = "PATH", description = PATHS)
  private List<Path> paths = new ArrayList<>();

  @Override
  List<Path> paths() {
    return paths;
  }

  @Override
  Attributes list(Analysis analysis) {
    return Attributes.explain(analysis, function);
  }
}
