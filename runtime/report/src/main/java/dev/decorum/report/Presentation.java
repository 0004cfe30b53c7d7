package dev.decorum.report;

import dev.decorum.facts.Log;

/**
 * How to show results.
 *
 * @param colour whether text may hold a terminal's colour codes
 * @param version the version of Decorum
 * @param log hears of whatever a format has to leave out
 */
public record Presentation(Sources sources, boolean colour, String version, Log log) {}
