package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Attributes;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that prints functions with their attributes. */
abstract class ListingCommand extends AnalyzingCommand {
  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private TextOrJson form = TextOrJson.TEXT;

  @Mixin private Destination destination = new Destination();

  abstract Attributes list(Analysis analysis);

  @Override
  final void prepare(ProjectFile project) {
    destination.requireWritable();
  }

  @Override
  final int answer(Analysis analysis, Context context) throws IOException {
    Attributes answer = list(analysis);
    destination.write(
        context,
        out -> answer.listing().write(form.format(), destination.presentation(context), out));
    if (answer.listing().size() == 0) {
      analysis.job().log().notice("no function to list");
    }
    return statusOf(answer.coverage(), analysis.job());
  }
}
