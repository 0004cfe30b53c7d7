package dev.decorum.analysis;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds the source files under the paths that the user named. */
record SourceFinder(Selection selection, Set<String> extensions, Log log) {
  private static final int DEPENDENCY_FILE_HEAD = 1024;

  static List<Path> roots(Selection selection) {
    return selection.paths().isEmpty() && selection.database() == null
        ? List.of(selection.directory())
        : selection.paths();
  }

  SortedSet<Path> find(List<Path> paths) throws IOException {
    SortedSet<Path> files = new TreeSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        walk(path, files);
      } else if (!Files.isRegularFile(path)) {
        throw missing(path);
      } else if (!extensions.contains(FileNames.extensionOf(path))) {
        throw foreign(path);
      } else if (selection.selects(path)) {
        files.add(path);
      }
    }
    return files;
  }

  /** Links to folders are followed last, so that a file goes by its own name where it has one. */
  private void walk(Path root, Set<Path> files) throws IOException {
    Set<Path> visited = new HashSet<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    while (!folders.isEmpty()) {
      Path folder = folders.removeFirst();
      if (!visited.add(folder.toRealPath())) {
        continue;
      }
      for (Path entry : entriesOf(folder)) {
        if (!Files.isDirectory(entry)) {
          if (isSource(entry)) {
            files.add(entry);
          }
        } else if (isSkipped(entry)) {
          log.detail("skipped the folder " + selection.display(entry));
        } else if (Files.isSymbolicLink(entry)) {
          folders.addLast(entry);
        } else {
          folders.addFirst(entry);
        }
      }
    }
  }

  private static SortedSet<Path> entriesOf(Path folder) throws IOException {
    SortedSet<Path> entries = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path entry : listing) {
        if (!entry.getFileName().toString().startsWith(".")) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  /** CMake and Meson keep their compiler probes in folders of these names. */
  private boolean isSkipped(Path folder) {
    return folder.endsWith("CMakeFiles")
        || folder.endsWith("meson-private")
        || selection.exclude().matches(folder);
  }

  private boolean isSource(Path file) throws IOException {
    if (!extensions.contains(FileNames.extensionOf(file)) || !Files.isRegularFile(file)) {
      return false;
    }
    if (!selection.selects(file)) {
      log.detail("skipped " + selection.display(file) + ", as the globs ask");
      return false;
    }
    if (isDependencyFile(file)) {
      log.detail("skipped " + selection.display(file) + ", which lists dependencies for make");
      return false;
    }
    return true;
  }

  /** Compilers write the makefile fragments of {@code -MD} with D's extension. */
  private static boolean isDependencyFile(Path file) throws IOException {
    if (!FileNames.extensionOf(file).equals("d")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(DEPENDENCY_FILE_HEAD), StandardCharsets.ISO_8859_1);
      return Pattern.compile("(?!/[/*+])\\S+\\.(o|obj|lo|pch|gch|d)( \\S+){0,3} ?:")
          .matcher(head)
          .lookingAt();
    }
  }

  InputException nothingFound() {
    Path database = selection.database();
    List<String> places = roots(selection).stream().map(selection::display).toList();
    String cause =
        database == null
            ? "no " + extensionList() + " file in " + String.join(", ", places)
            : "no usable entry in "
                + selection.display(database)
                + (places.isEmpty() ? "" : " for " + String.join(", ", places));
    boolean filtered = !selection.include().isEmpty() || !selection.exclude().isEmpty();
    return new InputException(
        "nothing to analyze: "
            + cause
            + (filtered ? " passes the include and exclude globs" : "")
            + "; name source files or a folder, or a build with -p (--verbose shows what was"
            + " skipped)");
  }

  private InputException missing(Path path) {
    return new InputException(
        selection.display(path)
            + (Files.exists(path)
                ? " is neither a file nor a folder; name a source file"
                : " does not exist; check the path"));
  }

  private InputException foreign(Path file) {
    String advice =
        file.endsWith("compile_commands.json")
            ? "pass a compilation database with -p"
            : "name a " + extensionList() + " file; a header is checked with those that include it";
    return new InputException(
        selection.display(file) + " is neither a source file nor a bundle; " + advice);
  }

  private String extensionList() {
    return "." + String.join(", .", extensions);
  }
}
