package dev.decorum.analysis.extraction;

/**
 * How the sources of a run fared. Each counts once: as failed if the rules list it so, else as
 * cached if it came from the cache or a bundle, else as extracted.
 */
public record UnitCounts(int extracted, int cached, int failed) {
  public int total() {
    return extracted + cached + failed;
  }
}
