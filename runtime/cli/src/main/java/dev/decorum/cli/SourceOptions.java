package dev.decorum.cli;

import dev.decorum.analysis.Globs;
import dev.decorum.analysis.Selection;
import dev.decorum.analysis.extraction.Extractor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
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

  @Option(
      names = "--",
      paramLabel = "FLAG",
      arity = "0..*",
      parameterConsumer = AllThatFollows.class,
      description = "Pass all that follows to the C, C++ or Objective-C compiler.")
  private List<String> compilerArguments = new ArrayList<>();

  static final class AllThatFollows implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's interface has a Stack.
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      List<String> taken = new ArrayList<>();
      while (!words.isEmpty()) {
        taken.add(words.pop());
      }
      option.setValue(taken);
    }
  }

  Selection selection(List<Path> paths, ProjectFile project, Path directory) {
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
