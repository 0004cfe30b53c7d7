/** Internal: from rule files to syntax trees. */
@NullMarked
package dev.decorum.datalog.syntax;

import org.jspecify.annotations.NullMarked;
