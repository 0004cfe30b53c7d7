package dev.decorum.swift.export;

import dev.decorum.swift.export.ValueGraph.Node;
import dev.decorum.swift.lookup.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which value each local variable holds at the current point of one body, and whether that point
 * can be reached. A variable that holds different values on different paths holds none.
 */
final class Flow {
  /** Why code cannot run. These are the words of {@code swift_unreachable}. */
  static final String LITERAL_CONDITION = "literal condition";

  static final String AFTER_EXIT = "after exit";

  private record Slot(@Nullable Node node, int time) {}

  /** Code that may not run to its end. {@code before} holds what it has overwritten. */
  private record Region(Map<Symbol, Slot> before, String unreachable) {}

  /** {@code carried} holds the values from before the loop that are read in it. */
  private record Loop(int start, Map<Symbol, Node> carried) {}

  private static final Slot EMPTY = new Slot(null, 0);

  private final @Nullable Flow outer;
  private final Map<Symbol, Slot> slots = new HashMap<>();
  private final Set<Symbol> variables = new LinkedHashSet<>();
  private final Set<Symbol> inouts = new HashSet<>();

  /** All that each variable has held. An escape further down makes every one of them unknown. */
  private final Map<Symbol, List<Node>> histories = new HashMap<>();

  private final Set<Symbol> captured = new HashSet<>();
  private final Deque<Region> regions = new ArrayDeque<>();
  private final List<Loop> loops = new ArrayList<>();
  private String unreachable;
  private int time;

  /** {@code outer} is the flow of the body around a closure or a local function. */
  Flow(@Nullable Flow outer) {
    this.outer = outer;
    // A local function may well be declared after the last `return`.
    boolean skipped = outer != null && outer.unreachable.equals(LITERAL_CONDITION);
    unreachable = skipped ? LITERAL_CONDITION : "";
  }

  void declare(Symbol local, boolean mutable, @Nullable Node value) {
    if (mutable) {
      variables.add(local);
    }
    slots.put(local, new Slot(held(local, value), ++time));
  }

  void declareInout(Symbol parameter, @Nullable Node value) {
    variables.add(parameter);
    inouts.add(parameter);
    slots.put(parameter, new Slot(value, ++time));
  }

  @Nullable Node read(Symbol local) {
    Slot slot = slots.get(local);
    if (slot == null) {
      captureFromOuter(local);
      return null;
    }
    Node node = slot.node();
    if (node == null || captured.contains(local)) {
      return null;
    }
    for (Loop loop : loops) {
      if (slot.time() < loop.start()) {
        return loop.carried().computeIfAbsent(local, unused -> ValueGraph.copy(node));
      }
    }
    return node;
  }

  void assign(Symbol local, @Nullable Node value) {
    if (!slots.containsKey(local)) {
      captureFromOuter(local);
      escape(local);
      return;
    }
    Slot old = slots.put(local, new Slot(held(local, value), ++time));
    if (!regions.isEmpty()) {
      regions.element().before().putIfAbsent(local, old == null ? EMPTY : old);
    }
  }

  /** A closure changes the variable, or its address is taken, so it lives in memory throughout. */
  void escape(Symbol local) {
    for (Flow flow = this; flow != null; flow = flow.outer) {
      flow.histories.getOrDefault(local, List.of()).forEach(Node::disconnect);
      flow.histories.remove(local);
    }
  }

  /** The variable may have changed, in a way that is not known. */
  void doubt(Symbol local) {
    if (variables.contains(local)) {
      assign(local, null);
    }
  }

  /** Code that was not read yet may have captured any variable. */
  void captureAll() {
    for (Symbol variable : List.copyOf(variables)) {
      capture(variable);
    }
  }

  void forget(Collection<Symbol> locals) {
    for (Symbol local : locals) {
      assign(local, null);
    }
  }

  /** Starts a branch, or other code that may be skipped or left early. */
  void open() {
    regions.push(new Region(new LinkedHashMap<>(), unreachable));
  }

  /** Returns to the state at the matching {@link #open}, and tells what was changed since. */
  Set<Symbol> rewind() {
    Region region = regions.pop();
    slots.putAll(region.before());
    if (!regions.isEmpty()) {
      region.before().forEach(regions.element().before()::putIfAbsent);
    }
    unreachable = region.unreachable();
    return region.before().keySet();
  }

  /** Joins the paths with and without the code since the matching {@link #open}. */
  void close() {
    forget(rewind());
  }

  void openLoop() {
    open();
    loops.add(new Loop(++time, new HashMap<>()));
  }

  void closeLoop() {
    Loop loop = loops.remove(loops.size() - 1);
    Set<Symbol> changed = rewind();
    for (Symbol local : changed) {
      Node carried = loop.carried().get(local);
      if (carried != null) {
        carried.disconnect();
      }
    }
    forget(changed);
  }

  /** Returns why this point cannot be reached, or the empty string. */
  String unreachable() {
    return unreachable;
  }

  boolean isReachable() {
    return unreachable.isEmpty();
  }

  void cut(String reason) {
    unreachable = isReachable() ? reason : unreachable;
  }

  private @Nullable Node held(Symbol local, @Nullable Node value) {
    if (value == null || !variables.contains(local)) {
      return value;
    }
    if (inouts.contains(local)) {
      return ValueGraph.inoutValue(value);
    }
    Node copy = ValueGraph.copy(value);
    histories.computeIfAbsent(local, unused -> new ArrayList<>()).add(copy);
    return copy;
  }

  private void captureFromOuter(Symbol local) {
    for (Flow flow = outer; flow != null; flow = flow.outer) {
      flow.capture(local);
    }
  }

  private void capture(Symbol local) {
    if (variables.remove(local)) {
      assign(local, null);
      captured.add(local);
    }
  }
}
