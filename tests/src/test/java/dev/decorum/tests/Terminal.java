package dev.decorum.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs programs as a user would, each in a process of its own.
 *
 * @param prefix the words before every command
 */
public record Terminal(Path directory, Map<String, String> environment, List<String> prefix) {
  public static final String LAUNCHER = Decorum.HOME.resolve("decorum").toString();

  public static Terminal in(Path directory) {
    return new Terminal(directory, System.getenv(), List.of());
  }

  public Terminal with(String variable, String value) {
    Map<String, String> changed = new HashMap<>(environment);
    changed.put(variable, value);
    return new Terminal(directory, changed, prefix);
  }

  /** Returns a terminal that puts these words before every command too. */
  public Terminal through(String... words) {
    List<String> longer = new ArrayList<>(prefix);
    longer.addAll(List.of(words));
    return new Terminal(directory, environment, longer);
  }

  /** Returns standard output, and fails unless the command succeeds. */
  public String output(String... command) {
    return output(List.of(command));
  }

  public String output(List<String> command) {
    return succeeded(command).out();
  }

  /** Returns standard error, where compilers warn, and fails unless the command succeeds. */
  public String errors(String... command) {
    return errors(List.of(command));
  }

  public String errors(List<String> command) {
    return succeeded(command).err();
  }

  public Outcome run(String... command) {
    return run(List.of(command));
  }

  public Outcome run(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(prefix));
    builder.command().addAll(command);
    builder.directory(directory.toFile()).environment().clear();
    builder.environment().putAll(environment);
    try {
      Path out = Files.createTempFile("terminal", ".out");
      Path err = Files.createTempFile("terminal", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(15, MINUTES)).as("%s ends", command).isTrue();
        return new Outcome(process.exitValue(), textOf(out), textOf(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
  }

  private Outcome succeeded(List<String> command) {
    Outcome outcome = run(command);
    assertThat(outcome.status()).as("%s ended in %s", command, outcome).isZero();
    return outcome;
  }

  private static String textOf(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
