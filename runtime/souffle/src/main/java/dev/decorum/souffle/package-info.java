/** Runs a Datalog program on a real Soufflé. */
@NullMarked
package dev.decorum.souffle;

import org.jspecify.annotations.NullMarked;
