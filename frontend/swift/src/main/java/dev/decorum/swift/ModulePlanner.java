package dev.decorum.swift;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.swift.syntax.BuildConfiguration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Divides files into modules. A manifest is a program, so it is never run or read: the targets of a
 * package are the folders of the conventional layout. Files outside packages form one module.
 */
final class ModulePlanner {
  private static final Set<String> TARGET_FOLDERS =
      Set.of("Sources", "Source", "src", "srcs", "Tests", "Plugins");

  private static final Pattern MANIFEST = Pattern.compile("Package(@swift-[0-9.]+)?\\.swift");
  private static final Pattern FLAG = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

  private final Map<Path, Optional<Path>> packageOfFolder = new HashMap<>();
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
        (target, files) ->
            units.add(unit(target, files, nameOf(target), new BuildConfiguration(flags, names))));
    if (!planner.loose.isEmpty()) {
      Path common = commonPath(planner.loose);
      units.add(unit(common, planner.loose, "", new BuildConfiguration(flags, Set.of())));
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
    Path root = packageOf(file.resolve("..").normalize()).orElse(null);
    if (root == null) {
      loose.add(file);
      return;
    }
    Path inside = root.relativize(file);
    if (!named && !isSource(inside)) {
      return;
    }
    int folders = inside.getNameCount() - 1;
    boolean conventional = TARGET_FOLDERS.contains(inside.getName(0).toString());
    int depth = Math.min(folders, conventional ? 2 : 1);
    Path target = depth == 0 ? root : root.resolve(inside.subpath(0, depth));
    targets.computeIfAbsent(target, unused -> new ArrayList<>()).add(file);
  }

  /** Leaves out manifests, build products, and the fragments that illustrate documentation. */
  private static boolean isSource(Path inside) {
    for (Path part : inside) {
      if (part.toString().startsWith(".") || part.toString().endsWith(".docc")) {
        return false;
      }
    }
    return !MANIFEST.matcher(inside.toString()).matches();
  }

  private Optional<Path> packageOf(Path folder) {
    Optional<Path> root = packageOfFolder.get(folder);
    if (root == null) {
      Path parent = folder.getParent();
      Optional<Path> outer = parent == null ? Optional.empty() : packageOf(parent);
      // Packages keep the sources of their dependencies in a hidden folder.
      boolean hidden = outer.isPresent() && !isSource(outer.get().relativize(folder));
      boolean starts = !hidden && Files.isRegularFile(folder.resolve("Package.swift"));
      root = starts ? Optional.of(folder) : outer;
      packageOfFolder.put(folder, root);
    }
    return root;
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

  private static Unit unit(Path path, List<Path> files, String name, BuildConfiguration build) {
    Path directory = files.contains(path) ? path.resolve("..").normalize() : path;
    List<String> arguments = new ModuleSettings(name, build).arguments();
    return new Unit(SwiftFrontEnd.LANGUAGE, path, directory, files, arguments);
  }
}
