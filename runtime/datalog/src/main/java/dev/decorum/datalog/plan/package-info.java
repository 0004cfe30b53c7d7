/** Internal: join orders and access paths, chosen from the sizes at run time. */
@NullMarked
package dev.decorum.datalog.plan;

import org.jspecify.annotations.NullMarked;
