package dev.decorum.report;

import dev.decorum.facts.InputException;
import dev.decorum.facts.OutputFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Insertions into source files, as a patch that {@code git apply} takes, or applied in place. */
public final class Patch {
  private final List<FileEdit> edits;
  private final Path workingDirectory;

  private Patch(List<FileEdit> edits, Path workingDirectory) {
    this.edits = edits;
    this.workingDirectory = workingDirectory;
  }

  /**
   * Reads the files and plans their edits. Identical insertions count as one.
   *
   * @throws InputException if a file cannot be read, or no longer has a position
   */
  public static Patch of(Collection<Insertion> insertions, Sources sources) {
    Map<Path, List<Insertion>> byFile = new TreeMap<>();
    Map<String, Path> realPaths = new HashMap<>();
    for (Insertion insertion : insertions) {
      // Git patches no file through a symbolic link, and two names may lead to one file.
      Path file =
          realPaths.computeIfAbsent(
              insertion.position().file(),
              name -> realPath(sources.workingDirectory().resolve(name)));
      byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(insertion);
    }
    List<FileEdit> edits = new ArrayList<>();
    byFile.forEach((file, inFile) -> edits.add(FileEdit.plan(file, inFile)));
    edits.removeIf(edit -> edit.insertions() == 0);
    return new Patch(edits, realPath(sources.workingDirectory()));
  }

  public int files() {
    return edits.size();
  }

  public int insertions() {
    return edits.stream().mapToInt(FileEdit::insertions).sum();
  }

  /**
   * Returns the folder that the patch's paths start from: the root of the Git repository around the
   * working directory, or else that directory, or else a parent of it that holds every file.
   */
  public Path root() {
    Path root = Repository.rootAround(workingDirectory).orElse(workingDirectory);
    for (FileEdit edit : edits) {
      while (!edit.file().startsWith(root)) {
        root = Objects.requireNonNull(root.getParent());
      }
    }
    return root;
  }

  /** Writes the patch. It holds the files' own bytes, so it must not pass through an encoder. */
  public void write(OutputStream out) throws IOException {
    Path root = root();
    for (FileEdit edit : edits) {
      String path = root.relativize(edit.file()).toString();
      out.write(GitDiff.of(path, edit.before(), edit.after()));
    }
    out.flush();
  }

  /** Edits the files in place, each all at once, after making sure that all can be written. */
  public void apply() {
    for (FileEdit edit : edits) {
      OutputFile.requireWritable(edit.file());
      if (!Files.isWritable(edit.file())) {
        throw new InputException(
            edit.file() + " is read-only, so nothing was changed; make it writable, or exclude it");
      }
    }
    for (FileEdit edit : edits) {
      OutputFile.writeBytes(edit.file(), out -> out.write(edit.after()));
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException failure) {
      throw FileEdit.unreadable(file, failure);
    }
  }
}
