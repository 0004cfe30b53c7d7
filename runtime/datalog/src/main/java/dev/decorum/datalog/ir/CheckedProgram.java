package dev.decorum.datalog.ir;

import dev.decorum.datalog.Diagnostic;
import java.util.List;
import java.util.Map;

/**
 * A program that is typed, grounded and stratified, with its components expanded.
 *
 * @param strata groups of mutually recursive relations, each after all that it reads
 */
public record CheckedProgram(
    List<ValueType> types,
    List<Schema> relations,
    List<Clause> clauses,
    List<int[]> strata,
    Map<String, String> pragmas,
    List<Diagnostic> warnings) {}
