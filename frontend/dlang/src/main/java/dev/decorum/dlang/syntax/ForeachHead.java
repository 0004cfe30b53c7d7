package dev.decorum.dlang.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The head of a {@code foreach}. With a {@code limit}, it counts up from {@code source}. */
public record ForeachHead(
    int at, boolean reverse, List<Parameter> variables, Expr source, @Nullable Expr limit) {}
