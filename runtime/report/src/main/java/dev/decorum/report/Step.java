package dev.decorum.report;

import dev.decorum.facts.Position;

/**
 * A note as a report shows it.
 *
 * @param function the function that the step speaks of, or empty
 * @param passing whether the step only leads from one library function to the next
 */
record Step(Note note, Kind kind, String function, boolean passing) {
  Step(Note note, Kind kind, String function) {
    this(note, kind, function, false);
  }

  enum Kind {
    /** Stands apart from the chain. */
    REMARK,
    /** Belongs to the chain. */
    LINK,
    /** Stands for the links that were left out, at the first of them. */
    GAP
  }

  static Step gap(Position position, int omitted) {
    return new Step(new Note(position, Words.count(omitted, "step") + " left out"), Kind.GAP, "");
  }
}
