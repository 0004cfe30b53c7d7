package dev.decorum.analysis;

import dev.decorum.datalog.Location;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to have analyzed. All paths are absolute and normalized.
 *
 * @param paths files, folders and bundles; with none and no database, the working directory
 * @param database a compilation database, or the folder that holds it
 * @param include if not empty, only the files that it matches are analyzed
 * @param exclude files that are not analyzed, and in which nothing is reported
 */
public record Selection(
    Path directory,
    List<Path> paths,
    @Nullable Path database,
    List<String> compilerArguments,
    Globs include,
    Globs exclude) {

  /** Whether the globs let this file be analyzed. */
  public boolean selects(Path file) {
    return (include.isEmpty() || include.matches(file)) && !exclude.matches(file);
  }

  /** Returns a path as reports show it: relative if it lies under the working directory. */
  public String display(Path file) {
    return file.startsWith(directory) && !file.equals(directory)
        ? directory.relativize(file).toString()
        : file.toString();
  }

  /** Returns {@code file:line} for a place in a rule file. */
  public String display(Location location) {
    return display(Path.of(location.file())) + ":" + location.line();
  }
}
