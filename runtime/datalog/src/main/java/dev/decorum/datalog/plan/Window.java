package dev.decorum.datalog.plan;

import dev.decorum.datalog.store.Relation;

/** The rows of a relation that an atom reads. */
public enum Window {
  ALL,
  /** The rows of the last round. */
  DELTA,
  /** The rows before the last round. */
  OLD;

  public int from(Relation relation) {
    return this == DELTA ? relation.deltaStart() : 0;
  }

  public int to(Relation relation) {
    return this == OLD ? relation.deltaStart() : relation.visible();
  }

  public int size(Relation relation) {
    return to(relation) - from(relation);
  }
}
