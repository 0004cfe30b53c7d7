package dev.decorum.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the project file. */
final class ProjectOptions {
  @Option(
      names = "--project",
      paramLabel = "FILE",
      description = "Read options from this file (default: the nearest decorum.toml).")
  private @Nullable Path file;

  @Option(names = "--no-project", description = "Read no project file.")
  private boolean none;

  Optional<Path> file(Context context) {
    if (none) {
      return Optional.empty();
    }
    return file == null ? ProjectFile.find(context.directory()) : Optional.of(file);
  }

  ProjectFile read(Context context) throws IOException {
    Optional<Path> found = file(context);
    return found.isEmpty() ? ProjectFile.NONE : ProjectFile.read(found.get());
  }
}
