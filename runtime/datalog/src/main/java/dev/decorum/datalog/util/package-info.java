/** Internal: threads and text encodings. */
@NullMarked
package dev.decorum.datalog.util;

import org.jspecify.annotations.NullMarked;
