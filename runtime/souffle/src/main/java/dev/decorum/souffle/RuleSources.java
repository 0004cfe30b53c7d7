package dev.decorum.souffle;

import dev.decorum.datalog.Program;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that Soufflé is to read.
 *
 * @param checked the same files as the embedded engine loaded them, for their declarations
 * @param roots the files that include all others, absolute
 * @param goal the body of {@link Program#GOAL}, if the program has one
 */
public record RuleSources(
    Program checked, List<Path> roots, Path includeFolder, @Nullable String goal) {}
