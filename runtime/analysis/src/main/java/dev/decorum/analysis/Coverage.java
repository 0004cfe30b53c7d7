package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.analysis.extraction.Roster;
import dev.decorum.analysis.extraction.UnitCounts;
import dev.decorum.facts.Position;
import dev.decorum.report.Note;
import dev.decorum.report.Packer;
import dev.decorum.report.Unpacker;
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

  /**
   * What the rules say has failed.
   *
   * @param units holds a unit's number once for each of its files that failed
   */
  record Failures(List<Integer> units, SortedSet<Note> errors) {
    static Failures of(Results results) {
      SortedSet<Note> errors = new TreeSet<>();
      for (Row row : results.rows("core_unexplained_error")) {
        Position at = row.position(1);
        if (at != null) {
          errors.add(new Note(at, row.text(2)));
        }
      }
      return new Failures(
          results.rows("failed").stream().map(row -> row.number(0)).toList(), errors);
    }

    static Failures unpack(Unpacker in) {
      return new Failures(in.list(in::number), new TreeSet<>(in.list(in::note)));
    }

    void pack(Packer out) {
      out.each(units, out::number);
      out.each(errors, out::note);
    }
  }

  public static Coverage of(Analysis analysis, Results results) {
    return of(analysis.program().roster(), Failures.of(results));
  }

  static Coverage of(Roster roster, Failures failures) {
    Map<Integer, Integer> failedFiles = new HashMap<>();
    failures.units.forEach(unit -> failedFiles.merge(unit, 1, Integer::sum));
    return new Coverage(roster.counts(unit -> failedFiles.getOrDefault(unit, 0)), failures.errors);
  }

  public boolean isComplete() {
    return units.failed() == 0;
  }
}
