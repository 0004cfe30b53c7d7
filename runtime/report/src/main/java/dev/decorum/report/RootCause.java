package dev.decorum.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A construct, and the findings of one rule whose chains end in it.
 *
 * @param entries never empty, in the order of the report
 */
record RootCause(Note note, List<Entry> entries) {
  /** Each finding shows only its shortest chain, so a ranking can promise no more than this. */
  static final String CAVEAT =
      "Mending a cause removes its findings, except those that have a further cause behind it.";

  /**
   * Groups findings, and puts the cause with the most of them first. Among equals, one that ends a
   * chain of calls comes before a remark on a declaration.
   */
  static List<RootCause> rank(List<Entry> entries) {
    Map<List<Object>, List<Entry>> groups = new HashMap<>();
    for (Entry entry : entries) {
      List<Object> key = List.of(entry.finding().rule(), entry.finding().cause().position());
      groups.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(entry);
    }
    return groups.values().stream()
        .map(group -> new RootCause(group.get(0).finding().cause(), group))
        .sorted(
            Comparator.comparingInt((RootCause cause) -> -cause.entries.size())
                .thenComparing(cause -> cause.example().severity(), Comparator.reverseOrder())
                .thenComparing(cause -> cause.example().trail().chain() == null)
                .thenComparing(RootCause::note)
                .thenComparing(cause -> cause.example().rule()))
        .toList();
  }

  /** Returns the finding that lends the cause its rule, its words and its hint. */
  Finding example() {
    return entries.get(0).finding();
  }
}
