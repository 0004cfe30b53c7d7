package dev.decorum.datalog.exec;

import dev.decorum.datalog.Rule;
import dev.decorum.datalog.RuleProfile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums what each rule costs, over its alternatives and versions. */
final class Profiler {
  static final class Entry {
    private long nanos;
    private long tuples;
    private long runs;

    void add(long time, int newTuples) {
      nanos += time;
      tuples += Math.max(0, newTuples);
      runs++;
    }
  }

  private final Map<Rule, Entry> entries = new LinkedHashMap<>();

  Entry of(Rule rule) {
    return entries.computeIfAbsent(rule, unused -> new Entry());
  }

  List<RuleProfile> slowestFirst() {
    List<RuleProfile> result = new ArrayList<>();
    entries.forEach(
        (rule, entry) -> {
          if (entry.runs > 0) {
            result.add(
                new RuleProfile(rule, Duration.ofNanos(entry.nanos), entry.tuples, entry.runs));
          }
        });
    result.sort(Comparator.comparing(RuleProfile::time).reversed());
    return result;
  }
}
