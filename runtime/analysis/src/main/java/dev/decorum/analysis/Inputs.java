package dev.decorum.analysis;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Files that an analysis depends on, each as it was when it was last looked at. */
public final class Inputs {
  private final Map<Path, String> stamps = new HashMap<>();
  private @Nullable SourceFinder finder;

  public void watch(Path file) {
    stamps.computeIfAbsent(file, Inputs::stamp);
  }

  public void watchRulesOf(Job job) {
    job.rules().userRules().forEach(this::watch);
  }

  /** Watches the job's build, models and sources, and its folders for new sources. */
  public void watchSourcesOf(Job job) throws IOException {
    Path database = job.selection().database();
    if (database != null) {
      watch(Files.isDirectory(database) ? database.resolve("compile_commands.json") : database);
    }
    job.rules().builtInModels().forEach(this::watch);
    job.rules().userModels().forEach(this::watch);
    job.selection().paths().stream().filter(path -> !Files.isDirectory(path)).forEach(this::watch);
    Set<String> extensions = Plan.extensionsOf(Plan.installedFrontEnds());
    finder = new SourceFinder(job.selection(), extensions, Log.SILENT);
    sourcesInFolders().forEach(this::watch);
  }

  /** Whether a file has changed, come or gone since the last call. */
  public boolean poll() {
    Map<Path, String> before = Map.copyOf(stamps);
    stamps.replaceAll((file, old) -> stamp(file));
    sourcesInFolders().forEach(this::watch);
    return !stamps.equals(before);
  }

  private Set<Path> sourcesInFolders() {
    if (finder == null) {
      return Set.of();
    }
    List<Path> roots = SourceFinder.roots(finder.selection());
    try {
      return finder.find(roots.stream().filter(Files::isDirectory).toList());
    } catch (IOException | InputException changingUnderfoot) {
      return Set.of();
    }
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
      return state.lastModifiedTime().toInstant() + " " + state.size() + " " + state.fileKey();
    } catch (IOException absent) {
      return "";
    }
  }
}
