package dev.decorum.analysis.extraction;

import dev.decorum.facts.FactStore;
import java.nio.file.Path;
import java.util.Set;

/**
 * The facts of all units of a run.
 *
 * @param facts the store, to which more facts may still be added
 * @param sources the user's own files that the units read, headers included
 */
public record Program(FactStore facts, Roster roster, Set<Path> sources) {}
