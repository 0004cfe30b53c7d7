package dev.decorum.analysis.extraction;

import dev.decorum.facts.FactStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** The facts of all units of a run. */
public final class Program {
  /** What the counts need to know of one unit. */
  record Member(String language, int sources, boolean cached) {}

  private final FactStore facts;
  private final List<Member> members;
  private final Set<Path> sources;

  /** Takes the members in the order in which {@code facts} numbers its units. */
  Program(FactStore facts, List<Member> members, Set<Path> sources) {
    this.facts = facts;
    this.members = List.copyOf(members);
    this.sources = Set.copyOf(sources);
  }

  /** Returns the store, to which more facts may still be added. */
  public FactStore facts() {
    return facts;
  }

  /** Returns the languages of the units, those in bundles included. */
  public Set<String> languages() {
    Set<String> languages = new TreeSet<>();
    members.forEach(member -> languages.add(member.language()));
    return languages;
  }

  /** Returns the user's own files that the units read, headers included. */
  public Set<Path> sources() {
    return sources;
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
