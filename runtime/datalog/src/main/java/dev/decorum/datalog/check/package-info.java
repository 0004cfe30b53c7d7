/** Internal: from syntax trees to a checked program. */
@NullMarked
package dev.decorum.datalog.check;

import org.jspecify.annotations.NullMarked;
