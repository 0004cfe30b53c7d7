package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.Position;
import dev.decorum.report.ChainGraph;
import dev.decorum.report.Note;
import dev.decorum.report.Trail;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the notes and chains that explain findings and attributes alike. */
final class Chains {
  static final List<String> RELATIONS =
      List.of("chain_step", "chain_next", "chain_in_library", "chain_hint");

  private final ChainGraph<Long> graph = new ChainGraph<>();

  Chains(Results results) {
    Set<Integer> entities = new HashSet<>();
    results.rows("chain_step").forEach(row -> entities.add(row.number(1)));
    Map<Integer, String> names =
        entities.isEmpty() ? Map.of() : results.functionNames(entities::contains);
    for (Row row : results.rows("chain_step")) {
      String name = names.get(row.number(1));
      if (name != null) {
        graph.function(step(row, 0, 1), name);
      }
      Position at = row.position(2);
      if (at != null) {
        graph.step(step(row, 0, 1), new Note(at, row.text(3)));
      }
    }
    for (Row row : results.rows("chain_next")) {
      graph.next(step(row, 0, 1), step(row, 0, 2));
    }
    for (Row row : results.rows("chain_in_library")) {
      graph.inLibrary(step(row, 0, 1));
    }
    for (Row row : results.rows("chain_hint")) {
      graph.hint(step(row, 0, 1), row.text(2));
    }
  }

  /** Adds the chain that a row names in its columns (topic, step), from {@code first} on. */
  void addChain(Trail.Builder trail, Row row, int first) {
    graph.from(step(row, first, first + 1)).ifPresent(trail::chain);
  }

  /** Adds the note that a row holds in its columns (order, site, text), from {@code first} on. */
  static void addNote(Trail.Builder trail, Row row, int first) {
    Position at = row.position(first + 1);
    if (at != null) {
      trail.note(row.number(first), new Note(at, row.text(first + 2)));
    }
  }

  private static long step(Row row, int topic, int step) {
    return (long) row.number(topic) << Integer.SIZE | Integer.toUnsignedLong(row.number(step));
  }
}
