/** Reads the recipes of dub, D's package manager. Nothing that they name is run. */
@NullMarked
package dev.decorum.dlang.dub;

import org.jspecify.annotations.NullMarked;
