package dev.decorum.report;

import dev.decorum.facts.Position;

/** Text to insert before the character at a position. */
public record Insertion(Position position, String text) {}
