package dev.decorum.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Scratch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the build's compiler in this process's place: with its streams, folder and variables. */
final class CompilerRunner implements AutoCloseable {
  /** What a search of a command's output came to. */
  enum Search {
    FOUND,
    NOT_FOUND,
    COMMAND_FAILED
  }

  private final Context context;
  private Redirect input = Redirect.INHERIT;
  private @Nullable Scratch scratch;

  CompilerRunner(Context context) {
    this.context = context;
  }

  /** Returns a folder that lasts until {@link #close}. */
  Path scratch() throws IOException {
    if (scratch == null) {
      scratch = Scratch.anywhere();
    }
    return scratch.folder();
  }

  /** Lets every command from now on read all of standard input. */
  void keepInput() throws IOException {
    Path copy = scratch().resolve("input");
    Files.copy(System.in, copy);
    input = Redirect.from(copy.toFile());
  }

  /** Returns the command's exit status. */
  int run(List<String> command) throws InterruptedException {
    return start(new ProcessBuilder(command).inheritIO()).waitFor();
  }

  /** Runs a command in silence, and looks for {@code pattern} in its output. */
  Search search(List<String> command, Pattern pattern) throws IOException, InterruptedException {
    Process process = start(new ProcessBuilder(command).redirectError(Redirect.DISCARD));
    if (holds(process.getInputStream(), pattern)) {
      process.waitFor();
      return Search.FOUND;
    }
    return process.waitFor() == 0 ? Search.NOT_FOUND : Search.COMMAND_FAILED;
  }

  /** Reads {@code text} up to the first line that matches, and closes it. */
  static boolean holds(InputStream text, Pattern pattern) throws IOException {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(text, ISO_8859_1))) {
      return lines
          .lines()
          .anyMatch(line -> line.contains("pragma") && pattern.matcher(line).find());
    }
  }

  private Process start(ProcessBuilder builder) {
    builder.directory(context.directory().toFile()).redirectInput(input);
    builder.environment().keySet().retainAll(context.environment().keySet());
    context
        .environment()
        .forEach(
            (name, value) -> {
              // Setting a value anew would damage one that is not valid UTF-8.
              if (!value.equals(builder.environment().get(name))) {
                builder.environment().put(name, value);
              }
            });
    try {
      Process process = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return process;
    } catch (IOException e) {
      throw new InputException(
          "cannot run '" + builder.command().get(0) + "'; name an installed compiler after 'cc'",
          e);
    }
  }

  @Override
  public void close() {
    if (scratch != null) {
      scratch.close();
    }
  }
}
