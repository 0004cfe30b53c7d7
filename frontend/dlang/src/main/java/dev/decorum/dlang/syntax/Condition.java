package dev.decorum.dlang.syntax;

import org.jspecify.annotations.Nullable;

/** The head of a {@code version}, a {@code debug} or, with a {@code test}, a {@code static if}. */
public record Condition(int at, String keyword, String name, @Nullable Expr test) {}
