package dev.decorum.analysis;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.facts.Log;
import dev.decorum.report.Baseline;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that one analysis is asked to do.
 *
 * @param options the values of the options that front ends and rules read, by long name
 */
public record Job(
    Selection selection,
    Map<String, List<String>> options,
    RuleFiles rules,
    @Nullable Baseline baseline,
    Engine engine,
    ExtractionSettings extraction,
    Log log) {}
