package dev.decorum.facts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Paths as the operating system follows them. */
public final class FileNames {
  private FileNames() {}

  /** Returns what follows the last dot of the file's own name, or an empty text. */
  public static String extensionOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1);
  }

  /** Resolves and normalizes a path. After a symbolic link, {@code ..} leaves the link's target. */
  public static Path resolve(Path directory, String name) {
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
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path;
    }
  }
}
