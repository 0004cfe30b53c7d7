/** The front end for D. */
@NullMarked
package dev.decorum.dlang;

import org.jspecify.annotations.NullMarked;
