/** Internal: tuples, indexes, symbols and records in primitive arrays. */
@NullMarked
package dev.decorum.datalog.store;

import org.jspecify.annotations.NullMarked;
