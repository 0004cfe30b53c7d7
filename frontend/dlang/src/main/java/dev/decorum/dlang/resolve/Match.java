package dev.decorum.dlang.resolve;

import dev.decorum.dlang.model.Truth;

/** How well an argument fits, from worst to best. */
enum Match {
  NO,
  /** It cannot be told whether it fits. */
  MAYBE,
  CONVERTED,
  QUALIFIED,
  EXACT;

  Match and(Match other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Match or(Match other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Truth truth() {
    return this == MAYBE ? Truth.UNKNOWN : Truth.of(this != NO);
  }

  static Match converted(boolean converts) {
    return converts ? CONVERTED : NO;
  }
}
