package dev.decorum.facts;

import java.nio.file.Path;
import java.time.Duration;

/**
 * The means and limits of one run. Nothing here may change the facts of a unit that succeeds.
 *
 * @param home the folder that Decorum is installed in, which may be read-only
 * @param tools a folder that outlives the run, for what is built once for each toolchain
 * @param scratch a folder that is deleted after the run
 * @param jobs how many units are extracted at once
 * @param timeLimit the most time for one unit
 * @param memoryLimit the most bytes for one child process
 * @param sharesWork whether a front end may do once what several units have in common
 */
public record Workplace(
    Path home,
    Path tools,
    Path scratch,
    int jobs,
    Duration timeLimit,
    long memoryLimit,
    boolean sharesWork,
    Log log) {}
