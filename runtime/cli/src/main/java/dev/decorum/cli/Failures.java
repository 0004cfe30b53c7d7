package dev.decorum.cli;

import dev.decorum.analysis.UnknownRuleException;
import dev.decorum.datalog.DatalogException;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts a failure into words for the user. */
final class Failures {
  private Failures() {}

  static void report(Throwable failure, Context context) {
    context.out().flush();
    // A mistake in a rule file starts with its position, where editors look for one.
    String prefix = failure instanceof DatalogException ? "" : "decorum: ";
    context.err().println(prefix + ConsoleLog.printable(describe(failure)));
    if (context.environment().containsKey("DECORUM_TRACE")) {
      failure.printStackTrace(context.err());
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof InputException
        || failure instanceof DatalogException
        || failure instanceof UnknownRuleException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + " does not exist; check the path";
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied; change its permissions, or name another path";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return failure.getMessage() + " is not a folder; remove it, or name another path";
    }
    if (failure instanceof IOException) {
      return "cannot read or write: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory at "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MiB; allow more with DECORUM_JAVA_OPTIONS=-Xmx<size>, or analyze fewer files";
    }
    return "internal error (" + failure + "); to report it, run again with DECORUM_TRACE=1";
  }
}
