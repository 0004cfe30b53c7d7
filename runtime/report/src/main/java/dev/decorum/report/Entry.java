package dev.decorum.report;

/**
 * A finding as a report holds it.
 *
 * @param known whether the baseline holds it too
 */
record Entry(Finding finding, Mark mark, boolean known) {}
