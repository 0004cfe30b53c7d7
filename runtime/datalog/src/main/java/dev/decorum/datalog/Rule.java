package dev.decorum.datalog;

/**
 * A rule or fact as written, for one of its heads and one instance of its component.
 *
 * @param relation the full name of the relation that it derives
 */
public record Rule(String relation, Location location) {}
