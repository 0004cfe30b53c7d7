package dev.decorum.cli;

import dev.decorum.analysis.RuleFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the rules. */
final class RuleOptions {
  @Option(names = "--rules", paramLabel = "FILE", description = "Add a rule file (repeatable).")
  private List<Path> rules = new ArrayList<>();

  @Option(
      names = "--rules-dir",
      paramLabel = "DIR",
      description = "Use these packs, from 'decorum rules --copy', in place of the built-in ones.")
  private @Nullable Path folder;

  RuleFiles files(ProjectFile project, List<Path> models, Context context) {
    return new RuleFiles(
        folder == null ? context.home().resolve("rules") : folder,
        joined(project.paths("rules"), rules),
        joined(project.paths("models"), models));
  }

  /** Whether the user has not vouched for one of the project's rule files by naming it too. */
  boolean takesRulesFrom(ProjectFile project) {
    return !rules.containsAll(project.paths("rules"));
  }

  private static List<Path> joined(List<Path> first, List<Path> second) {
    List<Path> all = new ArrayList<>();
    for (List<Path> files : List.of(first, second)) {
      for (Path file : files) {
        all.remove(file);
        all.add(file);
      }
    }
    return all;
  }
}
