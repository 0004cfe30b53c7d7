/** Findings and attributes, and the formats that they are written in. */
@NullMarked
package dev.decorum.report;

import org.jspecify.annotations.NullMarked;
