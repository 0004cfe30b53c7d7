package dev.decorum.cli;

import dev.decorum.facts.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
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
      return Commands.run(arguments, context);
    } catch (InputException refusal) {
      return fail(context, String.valueOf(refusal.getMessage()), refusal);
    } catch (IOException failure) {
      return fail(context, Failures.describe(failure), failure);
    } catch (UncheckedIOException failure) {
      return fail(context, Failures.describe(failure), failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return fail(context, "interrupted", interruption);
    } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
      return fail(context, Failures.describe(failure), failure);
    } finally {
      context.out().flush();
      context.err().flush();
    }
  }

  private static int fail(Context context, String message, Throwable failure) {
    context.err().println("decorum: " + Failures.printable(message));
    if (context.environment().containsKey("DECORUM_TRACE")) {
      failure.printStackTrace(context.err());
    }
    return Subcommand.INCOMPLETE;
  }
}
