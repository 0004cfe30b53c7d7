package dev.decorum.swift;

import dev.decorum.facts.Request;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Finds packages and their targets. A manifest is a program, so it is never run or read: the
 * targets of a package are the folders of the conventional layout.
 */
final class PackageLayout {
  private static final Set<String> TARGET_FOLDERS =
      Set.of("Sources", "Source", "src", "srcs", "Tests", "Plugins");
  private static final Pattern MANIFEST = Pattern.compile("Package(@swift-[0-9.]+)?\\.swift");

  private final Map<Path, Optional<Path>> packageOfFolder = new HashMap<>();
  private final Map<Path, Boolean> singleTargets = new HashMap<>();

  /** Leaves out manifests, build products, and the fragments that illustrate documentation. */
  static boolean isSource(Path insidePackage) {
    for (Path part : insidePackage) {
      if (part.toString().startsWith(".") || part.toString().endsWith(".docc")) {
        return false;
      }
    }
    return !MANIFEST.matcher(insidePackage.toString()).matches();
  }

  /** Returns the root of the innermost package around a file or a folder. */
  Optional<Path> packageOf(Path path) {
    Path folder = path.getParent();
    if (folder == null) {
      return Optional.empty();
    }
    Optional<Path> root = packageOfFolder.get(folder);
    if (root == null) {
      Optional<Path> outer = packageOf(folder);
      // Packages keep the sources of their dependencies in a hidden folder.
      boolean hidden = outer.isPresent() && !isSource(outer.get().relativize(folder));
      boolean starts = !hidden && Files.isRegularFile(folder.resolve("Package.swift"));
      root = starts ? Optional.of(folder) : outer;
      packageOfFolder.put(folder, root);
    }
    return root;
  }

  /** Any other folder at the top of the package counts as a target, and so does the top itself. */
  Path targetOf(Path file, Path root) {
    Path inside = root.relativize(file);
    if (inside.getNameCount() == 1) {
      return root;
    }
    Path top = root.resolve(inside.getName(0));
    boolean divided = holdsTargets(top) && inside.getNameCount() > 2 && !isSingleTarget(top);
    return divided ? top.resolve(inside.getName(1)) : top;
  }

  /** Returns the Swift files of a conventional target, in order, and none of any other folder. */
  SortedSet<Path> sourcesOf(Path target) {
    SortedSet<Path> sources = new TreeSet<>();
    Path root = packageOf(target).orElse(null);
    if (root == null || !holdsTargets(root.resolve(root.relativize(target).getName(0)))) {
      return sources;
    }
    Deque<Path> folders = new ArrayDeque<>(List.of(target));
    while (!folders.isEmpty()) {
      for (Path entry : entriesOf(folders.pop())) {
        if (!isSource(root.relativize(entry)) || !packageOf(entry).equals(Optional.of(root))) {
          continue;
        }
        if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
          folders.push(entry);
        } else if (isSwift(entry) && targetOf(entry, root).equals(target)) {
          sources.add(entry);
        }
      }
    }
    return sources;
  }

  /**
   * Returns those of {@code others} that lie in targets beside the request's, and are not named.
   */
  Set<Path> besideTargets(Request request, Collection<Path> others) {
    Set<Path> tops = new HashSet<>();
    for (Path file : request.files()) {
      packageOf(file)
          .map(root -> root.resolve(root.relativize(file).getName(0)))
          .filter(PackageLayout::holdsTargets)
          .ifPresent(tops::add);
    }
    Set<Path> beside = new HashSet<>();
    for (Path file : tops.isEmpty() ? List.<Path>of() : others) {
      Path root = packageOf(file).orElse(null);
      if (root != null && tops.contains(root.resolve(root.relativize(file).getName(0)))) {
        Path target = targetOf(file, root);
        if (request.paths().stream()
            .noneMatch(path -> path.startsWith(target) && file.startsWith(path))) {
          beside.add(file);
        }
      }
    }
    return beside;
  }

  /** A package with one target may keep its files directly in {@code Sources}. */
  private boolean isSingleTarget(Path top) {
    return !top.endsWith("Tests")
        && singleTargets.computeIfAbsent(
            top, folder -> entriesOf(folder).stream().anyMatch(PackageLayout::isSwift));
  }

  private static boolean holdsTargets(Path top) {
    return TARGET_FOLDERS.contains(String.valueOf(top.getFileName()));
  }

  private static boolean isSwift(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".swift") && !name.startsWith(".") && Files.isRegularFile(file);
  }

  /** A folder that cannot be listed only leaves names unknown. */
  private static List<Path> entriesOf(Path folder) {
    File[] entries = folder.toFile().listFiles();
    return entries == null ? List.of() : Arrays.stream(entries).map(File::toPath).toList();
  }
}
