package dev.decorum.facts;

import org.jspecify.annotations.Nullable;

/** A place in a file. Lines and columns count from 1, and columns count code points. */
public record Position(String file, int line, int column) implements Comparable<Position> {
  // These are written out, since a report handles many positions, and the JVM is slow to warm up
  // chained comparators and a record's own methods.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && line == that.line
        && column == that.column
        && file.equals(that.file);
  }

  @Override
  public int hashCode() {
    return (file.hashCode() * 31 + line) * 257 + column;
  }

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
