/** What the installed ldc2 tells: where its library is, and the attributes of templates in it. */
@NullMarked
package dev.decorum.dlang.ldc;

import org.jspecify.annotations.NullMarked;
