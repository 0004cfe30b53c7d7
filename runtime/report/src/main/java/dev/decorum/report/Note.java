package dev.decorum.report;

import dev.decorum.facts.Position;

/** A remark at a place in the source. */
public record Note(Position position, String message) implements Comparable<Note> {

  @Override
  public int compareTo(Note other) {
    int order = position.compareTo(other.position);
    return order != 0 ? order : message.compareTo(other.message);
  }
}
