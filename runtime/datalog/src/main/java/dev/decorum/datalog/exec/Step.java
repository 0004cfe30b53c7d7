package dev.decorum.datalog.exec;

/**
 * A stage of a pipeline, which one thread owns. It passes bindings on in the order that nested
 * loops would give them, and may overwrite the batch that it is given.
 */
interface Step {
  /**
   * Starts a run of the pipeline, before any other thread does. The tables of a growing relation
   * are fetched now, and those of a complete one only if a binding comes to need them.
   */
  void begin();

  /** Takes a batch that is not empty. Returns false if no more bindings are wanted. */
  boolean push(Batch batch);
}
