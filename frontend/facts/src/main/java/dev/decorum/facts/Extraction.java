package dev.decorum.facts;

import java.nio.file.Path;
import java.util.List;

/**
 * What a front end observed in one unit, and what that depended on.
 *
 * @param parts the facts; a part that several units have alike is stored only once
 * @param sources the user's own files among {@code read}, as against system headers and libraries
 * @param read every file whose content was used, and every folder whose list of names was
 * @param absent every path that was looked for in vain: a file there would change the facts
 * @param repeatable false after a crash, a limit or anything else that may go better next time
 */
public record Extraction(
    List<UnitFacts> parts,
    List<Path> sources,
    List<Path> read,
    List<Path> absent,
    boolean repeatable) {

  /** Describes a unit whose facts are all in one part. */
  public Extraction(
      UnitFacts facts, List<Path> sources, List<Path> read, List<Path> absent, boolean repeatable) {
    this(List.of(facts), sources, read, absent, repeatable);
  }
}
