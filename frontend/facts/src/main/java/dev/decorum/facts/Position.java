package dev.decorum.facts;

/** A place in a file. Lines and columns count from 1, and columns count code points. */
public record Position(String file, int line, int column) implements Comparable<Position> {
  // Written out, since a report sorts many and the JVM is slow to warm up chained comparators.
  @Override
  public int compareTo(Position other) {
    if (!file.equals(other.file)) {
      return file.compareTo(other.file);
    }
    return line == other.line
        ? Integer.compare(column, other.column)
        : Integer.compare(line, other.line);
  }
}
