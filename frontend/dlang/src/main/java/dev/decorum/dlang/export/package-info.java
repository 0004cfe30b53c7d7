/** Writes the relations of {@code rules/schema/d.dl}. */
@NullMarked
package dev.decorum.dlang.export;

import org.jspecify.annotations.NullMarked;
