/** Finds what the names in a module may mean. Internal to the Swift front end. */
@NullMarked
package dev.decorum.swift.lookup;

import org.jspecify.annotations.NullMarked;
