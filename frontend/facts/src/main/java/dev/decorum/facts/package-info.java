/** Relations, symbols and the contract that every front end meets. */
@NullMarked
package dev.decorum.facts;

import org.jspecify.annotations.NullMarked;
