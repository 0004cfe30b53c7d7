package dev.decorum.datalog.syntax;

import java.util.Collection;
import java.util.Locale;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int MAX_LENGTH = 200;

  private Spelling() {}

  /** Asks whether the nearest of {@code known} was meant, or returns {@code otherwise}. */
  public static String suggest(String name, Collection<String> known, String otherwise) {
    if (name.length() > MAX_LENGTH) {
      return otherwise;
    }
    String wanted = name.toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.min(name.length(), Math.max(1, name.length() / 3) + 1);
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int distance = least;
      if (lower.endsWith("." + wanted)) {
        distance = Math.min(1, least - 1);
      } else if (Math.abs(lower.length() - wanted.length()) < least) {
        distance = distance(wanted, lower);
      }
      if (distance < least && !candidate.equals(name)) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest == null ? otherwise : "did you mean '" + nearest + "'?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
