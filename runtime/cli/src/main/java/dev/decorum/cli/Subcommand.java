package dev.decorum.cli;

import java.io.IOException;
import java.util.List;

/**
 * One command, listed in {@link Commands}. Its class has a constructor without parameters and
 * picocli's annotations; options of type {@code Path} arrive absolute.
 */
interface Subcommand {
  int CLEAN = 0;
  int FINDINGS = 1;
  int INCOMPLETE = 2;

  /**
   * Returns the exit status.
   *
   * @throws dev.decorum.facts.InputException to end with a message and {@link #INCOMPLETE}
   */
  int run(Context context) throws IOException, InterruptedException;

  /** A command whose words belong to another program. It starts without loading picocli. */
  interface Verbatim extends Subcommand {
    /** Receives the words after the command's name, before {@link #run}. */
    void accept(List<String> words);
  }
}
