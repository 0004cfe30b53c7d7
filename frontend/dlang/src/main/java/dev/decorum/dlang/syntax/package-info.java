/** Reads D's text into a syntax tree. It knows nothing of what names mean. */
@NullMarked
package dev.decorum.dlang.syntax;

import org.jspecify.annotations.NullMarked;
