package dev.decorum.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Collects steps and links in any order, and turns them into {@link Chain}s.
 *
 * <p>Rules may offer a step several notes or successors. The choice is made by content alone: the
 * shortest way to an end, then positions, then text. Links that only lead in a circle are cut where
 * they enter it.
 *
 * @param <K> what names a step; it has no influence on the result
 */
public final class ChainGraph<K> {
  private static final Comparator<Node> CONTENT =
      Comparator.comparing((Node node) -> Objects.requireNonNull(node.note))
          .thenComparing(node -> node.chosenNext, Comparator.nullsFirst(Chain.ORDER))
          .thenComparing(node -> node.inLibrary)
          .thenComparing(node -> node.hint)
          .thenComparing(node -> node.function);

  private final Map<K, Node> nodes = new HashMap<>();
  private boolean linked;

  private static final class Node {
    final List<Node> successors = new ArrayList<>(1);
    final List<Node> predecessors = new ArrayList<>(1);
    @Nullable Note note;
    boolean inLibrary;
    String hint = "";
    String function = "";
    boolean reached;
    int unpeeledPredecessors;
    @Nullable Chain chosenNext;
    @Nullable Chain chain;
  }

  public void step(K step, Note note) {
    Node node = node(step);
    node.note = node.note == null ? note : Orders.least(node.note, note);
  }

  public void next(K step, K next) {
    node(step).successors.add(node(next));
  }

  /** Marks a step as lying in code that the user cannot change. */
  public void inLibrary(K step) {
    node(step).inLibrary = true;
  }

  /** Names the function that a step speaks of, which labels it in a call graph. */
  public void function(K step, String name) {
    Node node = node(step);
    node.function = Orders.leastPresent(node.function, name);
  }

  public void hint(K step, String hint) {
    Node node = node(step);
    node.hint = Orders.leastPresent(node.hint, hint);
  }

  /** Returns the chain that starts at a step, if that has a note. Nothing can be added later. */
  public Optional<Chain> from(K step) {
    if (!linked) {
      linked = true;
      link();
    }
    return Optional.ofNullable(nodes.get(step)).map(node -> node.chain);
  }

  private Node node(K step) {
    if (linked) {
      throw new IllegalStateException("the chains are already linked");
    }
    return nodes.computeIfAbsent(step, unused -> new Node());
  }

  private void link() {
    nodes.values().removeIf(node -> node.note == null);
    List<Node> ends = new ArrayList<>();
    for (Node node : nodes.values()) {
      node.successors.removeIf(successor -> successor.note == null);
      node.successors.forEach(successor -> successor.predecessors.add(node));
      if (node.successors.isEmpty()) {
        ends.add(node);
      }
    }
    int ranksUsed = growFrom(ends, 0);
    growFrom(circlesWithoutEnd(), ranksUsed);
  }

  /** Builds the chains one length at a time, so that a rank can stand for a whole tail. */
  private static int growFrom(List<Node> ends, int firstRank) {
    int rank = firstRank;
    List<Node> level = ends;
    level.forEach(node -> node.reached = true);
    while (!level.isEmpty()) {
      level.sort(CONTENT);
      List<Node> longer = new ArrayList<>();
      Node previous = null;
      for (Node node : level) {
        node.chain =
            previous != null && CONTENT.compare(previous, node) == 0
                ? previous.chain
                : new Chain(
                    Objects.requireNonNull(node.note),
                    node.function,
                    node.inLibrary,
                    node.hint,
                    node.chosenNext,
                    rank++);
        previous = node;
        for (Node predecessor : node.predecessors) {
          if (!predecessor.reached) {
            predecessor.reached = true;
            predecessor.chosenNext = node.chain;
            longer.add(predecessor);
          }
        }
      }
      level = longer;
    }
    return rank;
  }

  /** Peels the steps that merely lead to a circle off those that reach no end. */
  private List<Node> circlesWithoutEnd() {
    List<Node> endless = new ArrayList<>();
    Deque<Node> peeled = new ArrayDeque<>();
    for (Node node : nodes.values()) {
      if (!node.reached) {
        endless.add(node);
        node.successors.forEach(successor -> successor.unpeeledPredecessors++);
      }
    }
    endless.stream().filter(node -> node.unpeeledPredecessors == 0).forEach(peeled::add);
    while (!peeled.isEmpty()) {
      for (Node successor : peeled.remove().successors) {
        if (--successor.unpeeledPredecessors == 0) {
          peeled.add(successor);
        }
      }
    }
    endless.removeIf(node -> node.unpeeledPredecessors == 0);
    return endless;
  }
}
