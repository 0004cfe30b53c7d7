package dev.decorum.report;

/** How much a run covered. All but {@code functions} count units. */
public record Totals(int units, int extracted, int cached, int failed, int functions) {}
