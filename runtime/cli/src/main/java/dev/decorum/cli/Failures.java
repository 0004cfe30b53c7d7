package dev.decorum.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words for failures that reach the top without a message meant for the user. */
final class Failures {
  private Failures() {}

  static String describe(Throwable failure) {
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

  /** Spells out the control characters that a name could use to command a terminal. */
  static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        safe.append(String.format("<U+%04X>", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
