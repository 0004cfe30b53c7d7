package dev.decorum.datalog.util;

/** Classes of variables that have been found equal. */
public final class Partition {
  private final int[] parents;

  public Partition(int size) {
    parents = new int[size];
    for (int i = 0; i < size; i++) {
      parents[i] = i;
    }
  }

  public int find(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two classes, under the name of the class of {@code kept}. */
  public void join(int kept, int other) {
    parents[find(other)] = find(kept);
  }
}
