package dev.decorum.datalog;

import java.time.Duration;

/**
 * What one rule cost.
 *
 * @param time wall time, with the indexes that it was the first to need
 * @param tuples how many new tuples it added
 * @param runs how often it was evaluated; a recursive rule runs once or more in each round
 */
public record RuleProfile(Rule rule, Duration time, long tuples, long runs) {}
