/** The pipeline from sources to reports, and its cache. */
@NullMarked
package dev.decorum.analysis;

import org.jspecify.annotations.NullMarked;
