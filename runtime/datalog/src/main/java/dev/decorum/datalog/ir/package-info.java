/** Internal: the checked program, as flat clauses over numbered variables. */
@NullMarked
package dev.decorum.datalog.ir;

import org.jspecify.annotations.NullMarked;
