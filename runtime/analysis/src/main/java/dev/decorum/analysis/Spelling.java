package dev.decorum.analysis;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Finds what a mistyped name may have meant. */
public final class Spelling {
  private static final int MAX_LENGTH = 200;

  private Spelling() {}

  /** Returns "; did you mean 'x'?" if one of {@code known} is near, or else {@code otherwise}. */
  public static String advice(String typed, Collection<String> known, String otherwise) {
    List<String> near = nearest(typed, known, name -> name, 1);
    return near.isEmpty() ? "; " + otherwise : "; did you mean '" + near.get(0) + "'?";
  }

  /** Returns the candidates whose names are near to {@code typed} or hold it, the nearest first. */
  static <T> List<T> nearest(
      String typed, Collection<T> candidates, Function<T, String> nameOf, int limit) {
    record Scored<C>(C candidate, String name, int distance) {}
    String wanted = typed.toLowerCase(Locale.ROOT);
    int tolerance = Math.max(2, wanted.length() / 3);
    return candidates.stream()
        .map(
            candidate -> {
              String name = nameOf.apply(candidate).toLowerCase(Locale.ROOT);
              int distance = distance(wanted, name, tolerance);
              return new Scored<>(
                  candidate,
                  name,
                  name.contains(wanted) ? Math.min(distance, tolerance) : distance);
            })
        .filter(scored -> scored.distance <= tolerance)
        .sorted(Comparator.<Scored<T>>comparingInt(Scored::distance).thenComparing(Scored::name))
        .limit(limit)
        .map(Scored::candidate)
        .toList();
  }

  /** Levenshtein's distance, or any number above {@code tolerance} where it is greater. */
  private static int distance(String a, String b, int tolerance) {
    if (Math.abs(a.length() - b.length()) > tolerance || a.length() > MAX_LENGTH) {
      return Integer.MAX_VALUE;
    }
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
