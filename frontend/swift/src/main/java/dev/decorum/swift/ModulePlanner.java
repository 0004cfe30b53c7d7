package dev.decorum.swift;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.swift.syntax.BuildConfiguration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Divides files into modules: one for each target of a package, and one for all other files. */
final class ModulePlanner {
  private static final Pattern FLAG = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

  private final PackageLayout layout = new PackageLayout();
  private final Map<Path, List<Path>> targets = new TreeMap<>();
  private final List<Path> loose = new ArrayList<>();

  private ModulePlanner() {}

  static List<Unit> plan(Request request) {
    Set<String> flags = flagsOf(request);
    ModulePlanner planner = new ModulePlanner();
    for (Path file : request.files()) {
      planner.place(file, request.paths().contains(file));
    }
    Set<String> names = new HashSet<>();
    planner.targets.keySet().forEach(target -> names.add(nameOf(target)));
    List<Unit> units = new ArrayList<>();
    planner.targets.forEach(
        (target, files) -> {
          BuildConfiguration build = new BuildConfiguration(flags, names);
          List<String> context = planner.contextOf(target, files, request);
          units.add(unit(target, files, new ModuleSettings(nameOf(target), build, context)));
        });
    if (!planner.loose.isEmpty()) {
      Path common = commonPath(planner.loose);
      BuildConfiguration build = new BuildConfiguration(flags, Set.of());
      units.add(unit(common, planner.loose, new ModuleSettings("", build, List.of())));
    }
    return units;
  }

  private static Set<String> flagsOf(Request request) {
    List<String> flags = request.option("swift-define");
    for (String flag : flags) {
      if (!FLAG.matcher(flag).matches()) {
        throw new InputException(
            "--swift-define takes the name of one flag, such as DEBUG, and no value; '"
                + flag
                + "' is not a name");
      }
    }
    return Set.copyOf(flags);
  }

  private void place(Path file, boolean named) {
    Path root = layout.packageOf(file).orElse(null);
    if (root == null) {
      loose.add(file);
    } else if (named || PackageLayout.isSource(root.relativize(file))) {
      targets.computeIfAbsent(layout.targetOf(file, root), unused -> new ArrayList<>()).add(file);
    }
  }

  /** Names mean the same whether the user names a whole target or one file of it. */
  private List<String> contextOf(Path target, List<Path> files, Request request) {
    if (request.paths().stream().anyMatch(target::startsWith)) {
      return List.of();
    }
    Set<Path> named = Set.copyOf(files);
    return layout.sourcesOf(target).stream()
        .filter(file -> !named.contains(file) && request.selected().test(file))
        .map(file -> target.relativize(file).toString())
        .toList();
  }

  private static Path commonPath(List<Path> files) {
    Path common = files.get(0);
    for (Path file : files) {
      while (!file.startsWith(common)) {
        common = common.resolve("..").normalize();
      }
    }
    return common;
  }

  private static String nameOf(Path target) {
    return String.valueOf(target.getFileName());
  }

  private static Unit unit(Path path, List<Path> files, ModuleSettings settings) {
    Path directory = files.contains(path) ? path.resolve("..").normalize() : path;
    return new Unit(SwiftFrontEnd.LANGUAGE, path, directory, files, settings.arguments());
  }
}
