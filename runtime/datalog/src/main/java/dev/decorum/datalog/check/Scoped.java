package dev.decorum.datalog.check;

import dev.decorum.datalog.syntax.Statement;

/** A statement in one instance of its component. */
record Scoped(Statement statement, Scope scope) {}
