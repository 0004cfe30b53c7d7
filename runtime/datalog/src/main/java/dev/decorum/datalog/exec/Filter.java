package dev.decorum.datalog.exec;

import dev.decorum.datalog.store.Keys;

/** A step that passes some of its bindings on, in the batch that they came in. */
abstract class Filter implements Step {
  private final Step next;
  private final int[] live;
  private int[] kept = {};

  Filter(int[] live, Step next) {
    this.live = live;
    this.next = next;
  }

  /** Lists in {@code kept} the positions of the bindings that pass, and returns their number. */
  abstract int select(Batch batch, int[] kept);

  @Override
  public void begin() {
    next.begin();
  }

  @Override
  public final boolean push(Batch batch) {
    if (kept.length < batch.size) {
      kept = new int[Keys.room(batch.size)];
    }
    int count = select(batch, kept);
    if (count == 0) {
      return true;
    }
    if (count < batch.size) {
      for (int variable : live) {
        Expansion.gather(batch.columns[variable], kept, batch.columns[variable], count);
      }
      batch.size = count;
    }
    return next.push(batch);
  }
}
