package dev.decorum.datalog.store;

/** How a relation's rows are spread over the values of some columns, judged from a sample. */
public final class Spread {
  final int[] columns;

  /** The size of the relation at the time of the sample. */
  final int rows;

  private final double keys;
  private final double fanout;

  /** A sample of a few times the root of the size is enough to meet rows that share a key. */
  Spread(Relation relation, int[] columns) {
    this.columns = columns;
    this.rows = relation.size;
    int gaps = Math.max(1, (int) (Math.sqrt(rows) / 2) - 1);
    int[] hashes = new int[Keys.capacityFor(Math.min(rows, 4L * rows / (gaps + 1) + 16))];
    int[] counts = new int[hashes.length];
    int mask = hashes.length - 1;
    int sampled = 0;
    double pairs = 0;
    int[] keysSeenAtLeast = new int[4];
    for (int row = 0; row < rows && sampled < mask; sampled++) {
      int hash = 1;
      for (int column : columns) {
        hash = Keys.mix(hash, relation.cells[row * relation.arity + column]);
      }
      int at = Keys.mix(hash, 0) & mask;
      while (counts[at] != 0 && hashes[at] != hash) {
        at = (at + 1) & mask;
      }
      hashes[at] = hash;
      pairs += counts[at]++;
      keysSeenAtLeast[counts[at] < keysSeenAtLeast.length ? counts[at] : 0]++;
      row += 1 + (Keys.mix(Keys.mix(sampled, 1), 2) >>> 1) % gaps;
    }
    // Chao's estimate of the keys that the sample missed.
    double once = keysSeenAtLeast[1] - keysSeenAtLeast[2];
    double twice = keysSeenAtLeast[2] - keysSeenAtLeast[3];
    double missedShare = 1 - (double) sampled / Math.max(1, rows);
    double missed =
        missedShare == 0 || once == 0
            ? 0
            : once * once / (2 * twice + once * sampled / (rows - sampled));
    keys = Math.max(1, Math.min(rows, keysSeenAtLeast[1] + missed));
    double perRow = sampled < 2 ? 1 : 1 + 2 * pairs * (rows - 1) / sampled / (sampled - 1);
    fanout = Math.sqrt(perRow * Math.max(1, rows / keys));
  }

  public double keys() {
    return keys;
  }

  /**
   * Returns the rows to expect for a key: between the mean over keys and the mean over rows, since
   * a popular key is also looked up more often.
   */
  public double fanout() {
    return fanout;
  }
}
