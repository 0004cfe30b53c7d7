package dev.decorum.report;

/** A kind of finding, with {@code help} on how to mend it. */
public record Check(String rule, Severity severity, String summary, String help) {}
