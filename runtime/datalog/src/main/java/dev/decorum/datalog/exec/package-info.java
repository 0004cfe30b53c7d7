/** Internal: semi-naive evaluation, a batch of bindings at a time. */
@NullMarked
package dev.decorum.datalog.exec;

import org.jspecify.annotations.NullMarked;
