package dev.decorum.report;

import java.util.ArrayList;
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
    List<RootCause> causes = new ArrayList<>();
    for (Entry entry : entries) {
      Note cause = entry.finding().cause();
      List<Object> key = List.of(entry.finding().rule(), cause.position());
      List<Entry> group = groups.get(key);
      if (group == null) {
        group = new ArrayList<>(1);
        groups.put(key, group);
        causes.add(new RootCause(cause, group));
      }
      group.add(entry);
    }
    causes.sort(RootCause::compare);
    return causes;
  }

  private static int compare(RootCause first, RootCause second) {
    Finding one = first.example();
    Finding other = second.example();
    int order = Integer.compare(second.entries.size(), first.entries.size());
    order = order != 0 ? order : other.severity().compareTo(one.severity());
    order =
        order != 0
            ? order
            : Boolean.compare(one.trail().chain() == null, other.trail().chain() == null);
    order = order != 0 ? order : first.note.compareTo(second.note);
    return order != 0 ? order : one.rule().compareTo(other.rule());
  }

  /** Returns the finding that lends the cause its rule, its words and its hint. */
  Finding example() {
    return entries.get(0).finding();
  }
}
