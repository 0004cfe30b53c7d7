package dev.decorum.analysis.extraction;

import dev.decorum.facts.Unit;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides units into runs of neighbours with about the same amount of work. Neighbours tend to
 * include the same headers, which a share can then parse once.
 */
final class Shares {
  /** What a unit's headers count as, in bytes of source. */
  private static final long BASE_COST = 50_000;

  private Shares() {}

  /** Returns {@code count + 1} places in the list; share i reaches from place i to place i + 1. */
  static List<Integer> borders(List<Unit> units, int count) {
    long[] costs = units.stream().mapToLong(Shares::costOf).toArray();
    long left = 0;
    for (long cost : costs) {
      left += cost;
    }
    List<Integer> borders = new ArrayList<>(List.of(0));
    int next = 0;
    for (int shares = count; shares > 0; shares--) {
      long taken = 0;
      while (next < costs.length && (taken == 0 || taken + costs[next] / 2 <= left / shares)) {
        taken += costs[next++];
      }
      left -= taken;
      borders.add(next);
    }
    return borders;
  }

  private static long costOf(Unit unit) {
    return BASE_COST + unit.sources().stream().mapToLong(file -> file.toFile().length()).sum();
  }
}
