package dev.decorum.clang;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Paths as the operating system follows them. */
final class Locations {
  private Locations() {}

  /** Resolves and normalizes a path. After a symbolic link, {@code ..} leaves the link's target. */
  static Path resolve(Path directory, String name) {
    Path path = directory.resolve(name).toAbsolutePath();
    if (!path.toString().contains("..")) {
      return path.normalize();
    }
    Path result = path.getRoot();
    for (Path step : path) {
      boolean leavesLink = step.toString().equals("..") && Files.isSymbolicLink(result);
      result = (leavesLink ? real(result) : result).resolve(step).normalize();
    }
    return result;
  }

  /** Follows all symbolic links, if the path exists. */
  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }
}
