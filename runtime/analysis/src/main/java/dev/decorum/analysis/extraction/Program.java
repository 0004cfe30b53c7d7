package dev.decorum.analysis.extraction;

import dev.decorum.facts.FactStore;
import java.util.Set;

/**
 * The facts of all units of a run. More facts may still be added to the store.
 *
 * @param languages the languages of the units, those in bundles included
 */
public record Program(FactStore facts, Set<String> languages, UnitCounts counts) {}
