package dev.decorum.report;

import dev.decorum.facts.Position;
import java.util.Comparator;

/** A remark at a place in the source. */
public record Note(Position position, String message) implements Comparable<Note> {
  private static final Comparator<Note> ORDER =
      Comparator.comparing(Note::position).thenComparing(Note::message);

  @Override
  public int compareTo(Note other) {
    return ORDER.compare(this, other);
  }
}
