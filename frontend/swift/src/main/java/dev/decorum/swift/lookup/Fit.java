package dev.decorum.swift.lookup;

/** How well an argument suits a parameter, from worst to best. */
enum Fit {
  NONE,
  /** Too little is known. The truth may be any of the others. */
  POSSIBLE,
  /** By way of an optional, a protocol, a superclass, or a literal's less usual type. */
  CONVERTED,
  GENERIC,
  EXACT;

  Fit atMost(Fit limit) {
    return compareTo(limit) < 0 ? this : limit;
  }

  boolean isCertain() {
    return compareTo(POSSIBLE) > 0;
  }
}
