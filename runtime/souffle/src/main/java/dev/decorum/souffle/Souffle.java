package dev.decorum.souffle;

import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Run;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An installed Soufflé.
 *
 * @param programs where compiled programs are kept, or null to interpret
 */
public record Souffle(Path executable, Map<String, String> environment, @Nullable Path programs) {
  private static final String HOW_TO_GET_ONE =
      "install Soufflé 2.5 (https://souffle-lang.github.io/install) and put it on PATH or name it"
          + " in $SOUFFLE; or use --engine embedded, which gives the same results";

  /**
   * Finds Soufflé in {@code $SOUFFLE} or on the PATH.
   *
   * @throws DatalogException if there is none
   */
  public static Souffle find(Map<String, String> environment, Path directory) {
    String named = environment.getOrDefault("SOUFFLE", "");
    if (named.contains("/")) {
      Path file = directory.resolve(named);
      if (!isProgram(file)) {
        throw new DatalogException(
            "$SOUFFLE names " + file + ", which is not a program", HOW_TO_GET_ONE);
      }
      return new Souffle(file, environment, null);
    }
    String name = named.isEmpty() ? "souffle" : named;
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      // A relative entry would lead into the project that is being analyzed.
      if (folder.startsWith("/") && isProgram(Path.of(folder, name))) {
        return new Souffle(Path.of(folder, name), environment, null);
      }
    }
    throw new DatalogException("'" + name + "' is not on PATH", HOW_TO_GET_ONE);
  }

  /** Compiles each program to a native one, and keeps that in {@code folder} for the next run. */
  public Souffle compilingInto(Path folder) {
    return new Souffle(executable, environment, folder);
  }

  /** Starts an evaluation, which offers neither a profile nor proofs. */
  public Run newRun(RuleSources sources) {
    return new SouffleRun(this, sources);
  }

  private static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
