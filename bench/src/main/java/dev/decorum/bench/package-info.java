/** Inputs for the benchmarks. */
@NullMarked
package dev.decorum.bench;

import org.jspecify.annotations.NullMarked;
