package dev.decorum.analysis.extraction;

import dev.decorum.facts.UnitFacts;
import java.nio.file.Path;
import java.util.List;

/**
 * Finds facts that any language's text can hold, such as suppression comments. They are stored with
 * the unit's own, so they may depend on nothing but the files' content.
 */
@FunctionalInterface
public interface SourceObserver {
  /** Reads the user's own files of one unit. Called from several threads at once. */
  UnitFacts observe(List<Path> sources);
}
