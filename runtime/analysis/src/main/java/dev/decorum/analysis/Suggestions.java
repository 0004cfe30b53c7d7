package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.Position;
import dev.decorum.report.Insertion;
import dev.decorum.report.Patch;
import dev.decorum.report.Sources;
import java.util.ArrayList;
import java.util.List;

/** The answer of {@code decorum suggest}. */
public record Suggestions(Patch patch, Coverage coverage) {
  public static Suggestions of(Analysis analysis, Sources sources) {
    Results results = analysis.solve(Coverage.and(List.of("core_offered")));

    List<Insertion> insertions = new ArrayList<>();
    for (Row row : results.rows("core_offered")) {
      Position at = row.position(0);
      if (at != null) {
        insertions.add(new Insertion(at, row.text(1)));
      }
    }
    return new Suggestions(Patch.of(insertions, sources), Coverage.of(analysis, results));
  }
}
