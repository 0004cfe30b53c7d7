/** Turns the text of one Swift file into a syntax tree. Internal to the Swift front end. */
@NullMarked
package dev.decorum.swift.syntax;

import org.jspecify.annotations.NullMarked;
