package dev.decorum.cli;

import dev.decorum.facts.InputException;
import picocli.CommandLine.Command;

@Command(description = "Report findings.")
final class CheckCommand implements Subcommand {
  @Override
  public int run(Context context) {
    throw new InputException("no front end is installed");
  }
}
