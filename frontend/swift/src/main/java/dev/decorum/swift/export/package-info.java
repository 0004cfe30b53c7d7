/** Walks a module, and states what it finds as facts. Internal to the Swift front end. */
@NullMarked
package dev.decorum.swift.export;

import org.jspecify.annotations.NullMarked;
