/** The front end for Swift. */
@NullMarked
package dev.decorum.swift;

import org.jspecify.annotations.NullMarked;
