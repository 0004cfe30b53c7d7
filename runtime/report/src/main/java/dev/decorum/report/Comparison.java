package dev.decorum.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Today's findings beside those of a baseline.
 *
 * @param entries every finding, in the order given
 * @param gone the marks of the baseline that no finding took
 */
record Comparison(List<Entry> entries, List<Mark> gone) {
  /**
   * Among look-alikes, those that agree in more are paired first. So a second identical violation
   * is new, and it is the added one that is reported, wherever it was added.
   */
  private static final List<Function<Mark, List<String>>> PAIRINGS =
      List.of(
          mark -> List.of(mark.likeness(), mark.file(), mark.context()),
          mark -> List.of(mark.likeness(), folderName(mark.file()), mark.context()),
          mark -> List.of(mark.likeness(), mark.file()),
          mark -> List.of(mark.likeness(), mark.context()),
          mark -> List.of(mark.likeness()));

  static Comparison of(
      List<Finding> findings, Prints prints, List<Mark> baseline, Sources sources) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < findings.size(); i++) {
      String file = sources.shown(findings.get(i).position().file());
      marks.add(new Mark(prints.likenesses.get(i), file, prints.contexts.get(i)));
    }
    Map<Integer, Mark> partners = new HashMap<>();
    Set<Mark> unpaired = new LinkedHashSet<>(baseline);
    for (Function<Mark, List<String>> key : PAIRINGS) {
      pair(marks, key, unpaired, partners);
    }

    Set<String> taken = new HashSet<>();
    baseline.forEach(mark -> taken.add(mark.fingerprint()));
    Map<String, Integer> occurrences = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      Mark partner = partners.get(i);
      String fingerprint =
          partner != null ? partner.fingerprint() : number(mark.likeness(), occurrences, taken);
      Mark numbered = new Mark(fingerprint, mark.file(), mark.context());
      entries.add(new Entry(findings.get(i), numbered, partner != null));
    }
    return new Comparison(entries, List.copyOf(unpaired));
  }

  private static void pair(
      List<Mark> marks,
      Function<Mark, List<String>> key,
      Set<Mark> unpaired,
      Map<Integer, Mark> partners) {
    Map<List<String>, Deque<Mark>> waiting = new HashMap<>();
    for (Mark old : unpaired) {
      waiting.computeIfAbsent(key.apply(old), unused -> new ArrayDeque<>(1)).add(old);
    }
    for (int i = 0; i < marks.size() && !unpaired.isEmpty(); i++) {
      Deque<Mark> candidates =
          partners.containsKey(i) ? null : waiting.get(key.apply(marks.get(i)));
      if (candidates != null && !candidates.isEmpty()) {
        Mark partner = candidates.remove();
        partners.put(i, partner);
        unpaired.remove(partner);
      }
    }
  }

  private static String number(
      String likeness, Map<String, Integer> occurrences, Set<String> taken) {
    String fingerprint;
    do {
      fingerprint =
          likeness + Mark.BEFORE_OCCURRENCE + occurrences.merge(likeness, 1, Integer::sum);
    } while (taken.contains(fingerprint));
    return fingerprint;
  }

  private static String folderName(String file) {
    return Sources.baseName(file.substring(0, Math.max(0, file.lastIndexOf('/'))));
  }
}
