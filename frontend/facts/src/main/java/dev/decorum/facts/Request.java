package dev.decorum.facts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked one front end to analyze. All paths are absolute and normalized.
 *
 * @param directory the working directory
 * @param paths the files and folders as the user named them
 * @param files the selected files under {@code paths} that have this front end's extensions, sorted
 * @param selected the user's include and exclude globs, for files that a front end finds itself
 * @param database the value of {@code -p}
 * @param compilerArguments the words after {@code --}
 * @param options the values of language options, by long name without the dashes
 */
public record Request(
    Path directory,
    List<Path> paths,
    List<Path> files,
    Predicate<Path> selected,
    @Nullable Path database,
    List<String> compilerArguments,
    Map<String, List<String>> options,
    Log log) {

  /** Returns the values given for {@code --name}, in order. */
  public List<String> option(String name) {
    return options.getOrDefault(name, List.of());
  }
}
