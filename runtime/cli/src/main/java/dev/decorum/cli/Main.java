package dev.decorum.cli;

import java.io.IOException;
import java.util.List;

/** The entry point. Every failure ends here, as one message and exit status 2. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(List.of(arguments), Context.ofProcess()));
  }

  /** Runs one command line in this process, and returns its exit status. */
  public static int run(List<String> arguments, Context context) {
    try {
      int status = Commands.run(arguments, context);
      if (context.out().checkError()) {
        throw new IOException("standard output is closed, or its disk is full");
      }
      return status;
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return Subcommand.INCOMPLETE;
    } catch (IOException | RuntimeException | Error failure) {
      // Left to the JVM, an error would end in status 1, which stands for findings.

      Failures.report(failure, context);
      return Subcommand.INCOMPLETE;
    }
  }
}
