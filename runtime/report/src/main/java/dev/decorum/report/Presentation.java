package dev.decorum.report;

/**
 * How to show results.
 *
 * @param colour whether text may hold a terminal's colour codes
 * @param version the version of Decorum
 */
public record Presentation(Sources sources, boolean colour, String version) {}
