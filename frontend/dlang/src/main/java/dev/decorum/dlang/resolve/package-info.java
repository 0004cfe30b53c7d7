/**
 * Resolves names, types, templates and calls, and records what bodies do.
 *
 * <p>It works on demand, on one thread, and runs no function of the program. Whatever it cannot
 * tell ends in an {@link dev.decorum.dlang.model.Unresolved}. It knows no function's attributes:
 * those are for the rules.
 */
@NullMarked
package dev.decorum.dlang.resolve;

import org.jspecify.annotations.NullMarked;
