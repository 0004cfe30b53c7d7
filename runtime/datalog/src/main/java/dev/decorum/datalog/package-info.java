/** Soufflé's language and an embedded engine for it. */
@NullMarked
package dev.decorum.datalog;

import org.jspecify.annotations.NullMarked;
