/** The front end for C, C++ and Objective-C. */
@NullMarked
package dev.decorum.clang;

import org.jspecify.annotations.NullMarked;
