package dev.decorum.dlang.syntax;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Numbers the code points of all files in one sequence, so that a position is one {@code int}. Safe
 * for use by several threads.
 */
public final class SourceFiles {
  private final NavigableMap<Integer, File> files = new TreeMap<>();
  private int next = 1;

  /** A line and column, both counted from 1. */
  public record Place(Path file, int line, int column) {}

  /** A file whose first code point has the position {@code base}. */
  public static final class File {
    private final Path path;
    private final int base;
    private final boolean own;
    private final int[] lineStarts;

    private File(Path path, int base, boolean own, int[] lineStarts) {
      this.path = path;
      this.base = base;
      this.own = own;
      this.lineStarts = lineStarts;
    }

    public Path path() {
      return path;
    }

    public int base() {
      return base;
    }

    /** Whether it is one of the files to analyze, as against a library's. */
    public boolean own() {
      return own;
    }
  }

  /** Adds a text whose lines end with line feeds. */
  public File add(Path path, String text, boolean own) {
    int[] starts = new int[(int) text.chars().filter(c -> c == '\n').count() + 1];
    for (int line = 1, from = 0; line < starts.length; line++) {
      int end = text.indexOf('\n', from) + 1;
      starts[line] = starts[line - 1] + text.codePointCount(from, end);
      from = end;
    }
    synchronized (this) {
      File file = new File(path, next, own, starts);
      files.put(next, file);
      next = Math.addExact(next, text.length() + 1);
      return file;
    }
  }

  public synchronized File fileOf(int position) {
    return requireNonNull(files.floorEntry(position)).getValue();
  }

  public Place placeOf(int position) {
    File file = fileOf(position);
    int offset = position - file.base;
    int found = Arrays.binarySearch(file.lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Place(file.path, line + 1, offset - file.lineStarts[line] + 1);
  }
}
