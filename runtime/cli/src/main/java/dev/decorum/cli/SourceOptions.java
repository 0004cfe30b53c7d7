package dev.decorum.cli;

import dev.decorum.analysis.Globs;
import dev.decorum.analysis.Selection;
import dev.decorum.analysis.extraction.Extractor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what is analyzed. */
final class SourceOptions {
  @Option(
      names = "-p",
      paramLabel = "BUILD",
      description = "A compile_commands.json, or the folder that holds it.")
  private @Nullable Path database;

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Analyze only the files that match (repeatable).")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Skip the files that match, and report nothing in them (repeatable).")
  private List<String> exclude = new ArrayList<>();

  Selection selection(
      List<Path> paths, List<String> compilerArguments, ProjectFile project, Path directory) {
    Path build = database;
    // Flags and bundles stand in for a build, so the project's own is not added to them.
    if (build == null
        && compilerArguments.isEmpty()
        && !project.values("build").isEmpty()
        && paths.stream().noneMatch(Extractor::isBundle)) {
      build = project.paths("build").get(0);
    }
    return new Selection(
        directory,
        paths.isEmpty() && database == null ? project.paths("paths") : paths,
        build,
        compilerArguments,
        with(include.isEmpty() ? project.globs("include") : Globs.NONE, directory, include),
        with(project.globs("exclude"), directory, exclude));
  }

  private static Globs with(Globs earlier, Path directory, List<String> patterns) {
    Globs globs = earlier;
    for (String pattern : patterns) {
      globs = globs.with(directory, pattern);
    }
    return globs;
  }
}
