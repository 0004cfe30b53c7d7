package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.analysis.extraction.UnitCounts;
import dev.decorum.facts.Position;
import dev.decorum.report.Note;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * How much of the program an answer covers.
 *
 * @param errors what made units fail
 */
public record Coverage(UnitCounts units, SortedSet<Note> errors) {
  /** Returns {@code relations} together with those that {@link #of} reads. */
  public static List<String> and(Collection<String> relations) {
    List<String> all = new ArrayList<>(List.of("failed", "core_unexplained_error"));
    all.addAll(relations);
    return all;
  }

  public static Coverage of(Analysis analysis, Results results) {
    Map<Integer, Integer> failedFiles = new HashMap<>();
    for (Row row : results.rows("failed")) {
      failedFiles.merge(row.number(0), 1, Integer::sum);
    }
    SortedSet<Note> errors = new TreeSet<>();
    for (Row row : results.rows("core_unexplained_error")) {
      Position at = row.position(1);
      if (at != null) {
        errors.add(new Note(at, row.text(2)));
      }
    }
    return new Coverage(
        analysis.program().counts(unit -> failedFiles.getOrDefault(unit, 0)), errors);
  }

  public boolean isComplete() {
    return units.failed() == 0;
  }
}
