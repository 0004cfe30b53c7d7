package dev.decorum.analysis;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.ProgramLoader;
import dev.decorum.facts.InputException;
import dev.decorum.souffle.RuleSources;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules and library models of a run.
 *
 * @param folder the packs: Decorum's own {@code rules}, or a copy of it
 * @param userRules files that are added to the packs
 * @param userModels model files, each of which overrides those before it
 */
public record RuleFiles(Path folder, List<Path> userRules, List<Path> userModels) {
  private static final String CORE = "core/pack.dl";

  /** Loads the packs of every language. A user's rule or a goal may name any of their relations. */
  public RuleSources loadAll(@Nullable String goal) throws IOException {
    return load(filesIn("languages", ".dl"), goal);
  }

  /** Loads no more than a program in these languages needs. */
  RuleSources loadFor(Collection<String> languages, @Nullable String goal) throws IOException {
    if (goal != null || !userRules.isEmpty()) {
      return loadAll(goal);
    }
    return load(
        languages.stream().map(name -> folder.resolve("languages/" + name + ".dl")).toList(), null);
  }

  /** Returns the model files of the packs. */
  List<Path> builtInModels() throws IOException {
    return filesIn("models", ".models");
  }

  static ProgramLoader loaderFor(Path folder) {
    return Program.loader()
        .includeFolder(folder)
        .cacheIn(ExtractionSettings.userCache().resolve("rules"));
  }

  private RuleSources load(List<Path> packs, @Nullable String goal) {
    List<Path> roots = new ArrayList<>(List.of(folder.resolve(CORE)));
    roots.addAll(packs);
    for (Path root : roots) {
      if (!Files.isRegularFile(root)) {
        throw new InputException(
            root + " is missing; 'decorum rules --copy DIR' makes a complete rules folder");
      }
    }
    roots.addAll(userRules);
    ProgramLoader loader = loaderFor(folder);
    roots.forEach(loader::file);
    if (goal != null) {
      loader.goal(goal);
    }
    return new RuleSources(loader.load(), roots, folder, goal);
  }

  private List<Path> filesIn(String subfolder, String extension) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder.resolve(subfolder))) {
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder.resolve(subfolder))) {
        for (Path file : listing) {
          String name = file.getFileName().toString();
          if (name.endsWith(extension) && !name.startsWith(".")) {
            files.add(file);
          }
        }
      }
    }
    Collections.sort(files);
    return files;
  }
}
