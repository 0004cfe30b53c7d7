package dev.decorum.analysis.extraction;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** The units of a run, those in bundles included, as far as they are known before any is loaded. */
public final class Roster {
  /** What the counts need to know of one unit. */
  record Member(String language, int sources, boolean cached) {}

  private final List<Member> members;

  /** Takes the members in the order in which the facts number their units. */
  Roster(List<Member> members) {
    this.members = List.copyOf(members);
  }

  public Set<String> languages() {
    Set<String> languages = new TreeSet<>();
    members.forEach(member -> languages.add(member.language()));
    return languages;
  }

  /**
   * Counts the sources. Which errors fail a unit is for the rules to decide.
   *
   * @param failedFiles maps a unit's number to how many of its files the rules list as failed
   */
  public UnitCounts counts(IntUnaryOperator failedFiles) {
    int extracted = 0;
    int cached = 0;
    int failed = 0;
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      int broken = Math.min(member.sources(), failedFiles.applyAsInt(i + 1));
      failed += broken;
      if (member.cached()) {
        cached += member.sources() - broken;
      } else {
        extracted += member.sources() - broken;
      }
    }
    return new UnitCounts(extracted, cached, failed);
  }
}
