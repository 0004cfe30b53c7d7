/** Internal: checked programs on disk. */
@NullMarked
package dev.decorum.datalog.cache;

import org.jspecify.annotations.NullMarked;
