package dev.decorum.datalog.exec;

import dev.decorum.datalog.store.Keys;

/**
 * Drops bindings that it has just seen. It remembers only as many as fit the processor's cache, and
 * rests for a while whenever it finds few.
 */
final class Thinning extends Filter {
  private static final int ENTRIES = 1 << 12;
  private static final int MIN_BINDINGS = 256;
  private static final int TRIAL = 1 << 13;
  private static final int REST = 1 << 18;

  private final int[] live;
  private final Keys keys;

  /** For each entry, the run in which it was written, and then its values. */
  private int[] seen = {};

  private int run;
  private int resting;
  private int tried;
  private int dropped;

  Thinning(int[] live, Step next) {
    super(live, next);
    this.live = live;
    keys = new Keys(live.length);
  }

  @Override
  public void begin() {
    super.begin();
    run++;
    resting = Math.max(resting, MIN_BINDINGS);
  }

  @Override
  int select(Batch batch, int[] kept) {
    resting -= batch.size;
    if (resting > 0) {
      return batch.size;
    }
    if (seen.length == 0) {
      seen = new int[ENTRIES * (live.length + 1)];
    }
    keys.select(batch.columns, live);
    int count = keepUnseen(keys.hash(batch.size), batch.size, kept);
    tried += batch.size;
    dropped += batch.size - count;
    resting = tried >= TRIAL && dropped < tried / 8 ? REST : 0;
    if (tried >= TRIAL) {
      tried = 0;
      dropped = 0;
    }
    return count;
  }

  private int keepUnseen(int[] hashes, int size, int[] kept) {
    int[][] columns = keys.columns;
    int[] entries = seen;
    int count = 0;
    for (int i = 0; i < size; i++) {
      int at = (hashes[i] & (ENTRIES - 1)) * (columns.length + 1);
      int difference = entries[at] ^ run;
      entries[at] = run;
      for (int[] column : columns) {
        difference |= entries[++at] ^ column[i];
        entries[at] = column[i];
      }
      kept[count] = i;
      count += (difference | -difference) >>> 31;
    }
    return count;
  }
}
