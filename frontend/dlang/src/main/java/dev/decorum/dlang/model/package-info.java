/** What D's names stand for, and what bodies were seen to do. The resolver fills these in. */
@NullMarked
package dev.decorum.dlang.model;

import org.jspecify.annotations.NullMarked;
