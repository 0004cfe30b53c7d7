/** Internal: fact files and output files. */
@NullMarked
package dev.decorum.datalog.io;

import org.jspecify.annotations.NullMarked;
