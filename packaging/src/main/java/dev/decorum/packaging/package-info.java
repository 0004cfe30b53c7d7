/** Generates the parts of a release that describe the command line. It is not itself released. */
@NullMarked
package dev.decorum.packaging;

import org.jspecify.annotations.NullMarked;
