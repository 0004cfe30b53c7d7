package dev.decorum.dlang.dub;

import dev.decorum.facts.InputException;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A package in its first configuration, with the subpackages that its recipe spells out. */
public final class DubPackage {
  private final Path folder;
  private final Path file;
  private final List<Recipe> parts = new ArrayList<>();

  private DubPackage(Path folder, Path file, Recipe recipe) {
    this.folder = folder;
    this.file = file;
    parts.add(recipe);
    recipe.children("configurations").stream().limit(1).forEach(parts::add);
    parts.addAll(recipe.children("subPackages"));
  }

  /**
   * Reads the recipe in a folder, if it has one.
   *
   * @throws InputException if it is malformed
   */
  public static Optional<DubPackage> in(Path folder) {
    for (String name : List.of("dub.json", "dub.sdl")) {
      Path file = folder.resolve(name);
      if (Files.isRegularFile(file)) {
        return Optional.of(new DubPackage(folder, file, read(file)));
      }
    }
    return Optional.empty();
  }

  public Path folder() {
    return folder;
  }

  public Path recipe() {
    return file;
  }

  /** Whether a file is one of the package's sources. */
  public boolean builds(Path source) {
    List<Path> roots = new ArrayList<>(paths("sourcePaths"));
    if (parts.get(0).get("sourcePaths") == null) {
      roots.addAll(defaultFolders());
    }
    boolean listed = matches("sourceFiles", source) || matches("mainSourceFile", source);
    boolean namesNothing = roots.isEmpty() && all("sourceFiles").isEmpty();
    return (listed || namesNothing || roots.stream().anyMatch(source::startsWith))
        && !matches("excludedSourceFiles", source);
  }

  public List<Path> importFolders() {
    List<Path> folders = new ArrayList<>(paths("importPaths"));
    if (parts.get(0).get("importPaths") == null) {
      folders.addAll(defaultFolders());
    }
    return folders;
  }

  public List<String> versions() {
    List<String> versions = new ArrayList<>(all("versions"));
    parts.get(0).all("name").forEach(name -> versions.add("Have_" + name.replaceAll("\\W", "_")));
    return versions;
  }

  /** Returns the language changes that its compiler flags turn on, such as "dip1000". */
  public List<String> previews() {
    return all("dflags").stream()
        .filter(flag -> flag.matches("--?(preview=\\w+|dip\\d+)"))
        .map(flag -> flag.replaceFirst("--?(preview=)?", ""))
        .toList();
  }

  /** Whether the other is a subpackage of this one. */
  public boolean includes(DubPackage other) {
    return subpackageFolders().contains(other.folder);
  }

  /**
   * Returns this package, and those that it depends on as far as they are on this machine.
   *
   * @param outer the package whose folder holds this one's
   */
  public Collection<DubPackage> withDependencies(@Nullable DubPackage outer) {
    DubPackage root = outer != null && outer.includes(this) ? outer : this;
    Map<Path, DubPackage> found = new LinkedHashMap<>();
    for (Deque<DubPackage> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      DubPackage next = open.remove();
      if (found.putIfAbsent(next.identity(), next) == null) {
        next.dependencyFolders(root).forEach(place -> in(place).ifPresent(open::add));
      }
    }
    return found.values();
  }

  private Path identity() {
    try {
      return folder.toRealPath();
    } catch (IOException gone) {
      return folder;
    }
  }

  private List<Path> dependencyFolders(DubPackage root) {
    List<Path> folders = new ArrayList<>();
    for (Recipe part : parts) {
      for (Recipe dependency : part.children("dependencies")) {
        dependency.all("path").forEach(path -> folders.add(resolve(path)));
        for (String name :
            dependency.get("path") == null ? dependency.all("name") : List.<String>of()) {
          folders.addAll(foldersOf(name, root));
        }
      }
    }
    return folders;
  }

  /** Finds a package by a name such as "log", "log:file" or ":file". */
  private List<Path> foldersOf(String name, DubPackage root) {
    String main = name.replaceFirst(":.*", "");
    Optional<DubPackage> whole =
        isNamed(main) || (main.isEmpty() && !root.includes(this))
            ? Optional.of(this)
            : root.isNamed(main) || main.isEmpty()
                ? Optional.of(root)
                : FetchedPackages.find(main, root.folder).flatMap(DubPackage::in);
    List<Path> folders = new ArrayList<>();
    whole.ifPresent(
        found -> {
          folders.add(found.folder);
          folders.addAll(name.contains(":") ? found.subpackageFolders() : List.of());
        });
    return folders;
  }

  private boolean isNamed(String name) {
    return parts.get(0).all("name").contains(name);
  }

  private List<Path> subpackageFolders() {
    List<Path> folders = new ArrayList<>(paths("subPackages"));
    parts
        .get(0)
        .children("subPackages")
        .forEach(inline -> inline.all("name").forEach(name -> folders.add(resolve(name))));
    return folders;
  }

  private List<Path> defaultFolders() {
    return Stream.of("source", "src").map(folder::resolve).filter(Files::isDirectory).toList();
  }

  private boolean matches(String key, Path source) {
    String relative = folder.relativize(source).toString();
    return all(key).stream()
        .anyMatch(glob -> globMatches(folder.relativize(resolve(glob)).toString(), relative));
  }

  /** As for dub, a star crosses folders. */
  private static boolean globMatches(String glob, String path) {
    int star = -1;
    int resume = 0;
    int g = 0;
    for (int p = 0; p < path.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = ++g;
        resume = p;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == path.charAt(p))) {
        g++;
        p++;
      } else if (star >= 0) {
        g = star;
        p = ++resume;
      } else {
        return false;
      }
    }
    return glob.chars().skip(g).allMatch(c -> c == '*');
  }

  private List<String> all(String key) {
    return parts.stream().flatMap(part -> part.all(key).stream()).toList();
  }

  private List<Path> paths(String key) {
    return all(key).stream().map(this::resolve).toList();
  }

  private Path resolve(String path) {
    try {
      return folder.resolve(path.replace("$PACKAGE_DIR", ".").replace('\\', '/')).normalize();
    } catch (InvalidPathException malformed) {
      throw new InputException(
          file + ": a path in it is malformed: " + malformed.getReason(), malformed);
    }
  }

  static Recipe read(Path file) {
    try {
      if (Files.size(file) > Recipe.MOST_BYTES) {
        throw new InputException(
            file + " is larger than " + (Recipe.MOST_BYTES >> 20) + " MiB, so it is no dub recipe");
      }
      String text = SourceText.read(file).normalized();
      return file.toString().endsWith(".json")
          ? JsonRecipe.parse(text, file)
          : SdlRecipe.parse(text, file);
    } catch (IOException unreadable) {
      throw new InputException("cannot read " + file + "; check its permissions", unreadable);
    }
  }
}
