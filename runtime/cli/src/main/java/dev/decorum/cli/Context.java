package dev.decorum.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.InputException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * All that a command may know of its process, so that tests can run commands in their own.
 *
 * @param home the folder that holds {@code rules}
 * @param directory the working directory, absolute
 * @param environment the user's variables, as they were before the launcher changed any
 */
public record Context(
    Path home,
    Path directory,
    Map<String, String> environment,
    PrintStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal) {

  static Context ofProcess() {
    // Java cannot tell which of its streams are terminals, so the launcher does.
    String terminals = System.getProperty("decorum.terminals", "");
    return new Context(
        Path.of(System.getProperty("decorum.home", "")).toAbsolutePath(),
        Path.of("").toAbsolutePath(),
        userEnvironment(),
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        terminals.contains("1"),
        terminals.contains("2"));
  }

  /** The launcher sets LC_ALL, without which Java 17 cannot open a file with a non-ASCII name. */
  private static Map<String, String> userEnvironment() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    String locale = System.getProperty("decorum.locale");
    if (locale != null && locale.isEmpty()) {
      environment.remove("LC_ALL");
    } else if (locale != null) {
      environment.put("LC_ALL", locale);
    }
    return environment;
  }

  /** Returns the absolute form of a path that the user typed. */
  public Path resolve(String path) {
    if (path.indexOf('\0') >= 0) {
      throw new InputException("a path cannot hold a NUL character: " + path);
    }
    return directory.resolve(path).normalize();
  }

  /** Whether text on standard output may have colour. */
  public boolean colour() {
    return outIsTerminal
        && environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !"dumb".equals(environment.get("TERM"));
  }
}
