/**
 * Turns planned units into the facts of a whole program, in any language: in parallel, through a
 * cache, from bundles or on a cluster. Whichever way they come, the facts are the same.
 */
@NullMarked
package dev.decorum.analysis.extraction;

import org.jspecify.annotations.NullMarked;
