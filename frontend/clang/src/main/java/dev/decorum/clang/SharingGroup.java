package dev.decorum.clang;

import dev.decorum.clang.SharedHeader.Attempt;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Units that were planned to share a header. If that turns many of them away, the rest may still
 * share its standard headers, which are kept in reserve.
 */
final class SharingGroup {
  /** The reserve is built once this many units are likely to use it. */
  private static final int MIN_RESERVE_USERS = 4;

  private final SharedHeader header;
  private final @Nullable SharedHeader reserve;
  private int left;
  private int tried;
  private int unfit;

  SharingGroup(SharedHeader header, @Nullable SharedHeader reserve, int units) {
    this.header = header;
    this.reserve = reserve;
    left = units;
  }

  boolean isSettled() {
    return header.isSettled();
  }

  synchronized boolean isInUse() {
    return left > 0;
  }

  /** Parses one of the units, unless it must be parsed by itself. Call it once for each. */
  Optional<Parser.Result> parse(Unit unit) throws IOException, InterruptedException {
    try {
      Attempt attempt = header.parse(unit);
      if (reserve != null && paysToRetry(attempt, reserve)) {
        attempt = reserve.parse(unit);
      }
      return Optional.ofNullable(attempt.result());
    } finally {
      leave();
    }
  }

  /** Expects the units that are left to fare like those so far, but trusts no single case. */
  private synchronized boolean paysToRetry(Attempt attempt, SharedHeader smaller) {
    tried++;
    if (!attempt.mayFitSmallerHeader()) {
      return false;
    }
    unfit++;
    return smaller.isSettled() || (unfit > 1 && left * unfit >= MIN_RESERVE_USERS * tried);
  }

  private synchronized void leave() throws IOException {
    if (--left == 0) {
      header.discard();
      if (reserve != null) {
        reserve.discard();
      }
    }
  }
}
