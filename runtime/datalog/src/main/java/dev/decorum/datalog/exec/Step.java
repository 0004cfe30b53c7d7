package dev.decorum.datalog.exec;

/**
 * A stage of a pipeline, which one thread owns. It passes bindings on in the order that nested
 * loops would give them, and may overwrite the batch that it is given.
 */
interface Step {
  /**
   * Starts a run of the pipeline.
   *
   * @param shared other threads are about to run too, so all that is lazy must be built now
   */
  void begin(boolean shared);

  /** Takes a batch that is not empty. Returns false if no more bindings are wanted. */
  boolean push(Batch batch);
}
