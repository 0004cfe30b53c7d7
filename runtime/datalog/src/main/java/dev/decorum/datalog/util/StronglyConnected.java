package dev.decorum.datalog.util;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/** The strongly connected groups of a graph, by Tarjan's algorithm. */
public final class StronglyConnected {
  private static final int UNKNOWN = -1;

  private final List<? extends Collection<Integer>> edges;
  private final List<int[]> groups = new ArrayList<>();
  private final Deque<Integer> open = new ArrayDeque<>();
  private final int[] entered;
  private final int[] groupOf;
  private int clock;

  /** {@code edges} lists, for each node, the nodes that it leads to. */
  public StronglyConnected(List<? extends Collection<Integer>> edges) {
    this.edges = edges;
    entered = new int[edges.size()];
    groupOf = new int[edges.size()];
    Arrays.fill(groupOf, UNKNOWN);
    for (int node = 0; node < entered.length; node++) {
      if (entered[node] == 0) {
        visit(node);
      }
    }
  }

  /** Returns the groups, each after all that it leads to. */
  public List<int[]> groups() {
    return groups;
  }

  public boolean together(int one, int other) {
    return groupOf[one] == groupOf[other];
  }

  /** Returns the earliest entry time of an open node that {@code node} reaches. */
  private int visit(int node) {
    entered[node] = ++clock;
    int earliest = clock;
    open.push(node);
    for (int next : edges.get(node)) {
      if (groupOf[next] == UNKNOWN) {
        earliest = Math.min(earliest, entered[next] == 0 ? visit(next) : entered[next]);
      }
    }
    if (earliest == entered[node]) {
      List<Integer> members = new ArrayList<>();
      while (groupOf[node] == UNKNOWN) {
        groupOf[open.getFirst()] = groups.size();
        members.add(open.pop());
      }
      int[] group = new int[members.size()];
      Arrays.setAll(group, members::get);
      Arrays.sort(group);
      groups.add(group);
    }
    return earliest;
  }
}
