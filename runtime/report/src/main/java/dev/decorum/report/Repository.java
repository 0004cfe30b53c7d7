package dev.decorum.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the Git repository that patches and SARIF name their files in. */
final class Repository {
  private Repository() {}

  /** In a work tree or a submodule, {@code .git} is a file. */
  static Optional<Path> rootAround(Path start) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }
}
