package dev.decorum.clang;

import dev.decorum.clang.IncludeGraph.Header;
import dev.decorum.facts.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Chooses the headers to parse once for units with the same flags. It takes the choice that saves
 * most, then does the same for the units that are left, for as long as a choice pays.
 */
final class SharingPlan {
  /** Precompiling takes about twice as long as parsing, and starts two more processes. */
  private static final double BUILD_FACTOR = 2;

  private static final double BUILD_MILLIS = 200;
  private static final double LOAD_MILLIS = 40;

  /** A header that fewer units open with is not worth weighing. */
  private static final int MIN_UNITS = 3;

  /** Each step of a choice weighs this many of the most promising headers. */
  private static final int WEIGHED = 16;

  /** Headers, in order, and the units that open with all of them. */
  record Choice(List<Header> headers, List<Unit> units, double millis) {
    /** Returns the like of this choice that holds only standard headers, if it differs and pays. */
    Optional<Choice> standardPart(IncludeGraph graph) {
      Set<Header> common = graph.openingOf(units.get(0).name());
      common.removeIf(header -> !header.isStandard);
      units.forEach(unit -> common.retainAll(graph.openingOf(unit.name())));
      Choice part = new Choice(List.copyOf(common), units, graph.millisOf(common));
      return common.containsAll(headers) || part.savedMillis() <= 0
          ? Optional.empty()
          : Optional.of(part);
    }

    double savedMillis() {
      return units.size() * (millis - LOAD_MILLIS) - BUILD_FACTOR * millis - BUILD_MILLIS;
    }
  }

  private final IncludeGraph graph;
  private final List<Header> forced;
  private final IdentityHashMap<Unit, Set<Header>> openings = new IdentityHashMap<>();
  private final Map<Header, Double> millis = new HashMap<>();

  private SharingPlan(IncludeGraph graph, List<Header> forced) {
    this.graph = graph;
    this.forced = forced;
  }

  /** Plans for units whose flags make each of them start with the {@code forced} headers. */
  static List<Choice> choose(List<Unit> units, IncludeGraph graph, List<Header> forced) {
    SharingPlan plan = new SharingPlan(graph, forced);
    units.forEach(unit -> plan.openings.put(unit, graph.openingOf(unit.name())));
    List<Choice> choices = new ArrayList<>();
    List<Unit> left = new ArrayList<>(units);
    for (Choice best = plan.bestFor(left); best.savedMillis() > 0; best = plan.bestFor(left)) {
      choices.add(best);
      best.units.forEach(plan.openings::remove);
      left.removeIf(unit -> !plan.openings.containsKey(unit));
    }
    return choices;
  }

  private Choice bestFor(List<Unit> units) {
    Choice best = new Choice(List.of(), List.copyOf(units), graph.millisOf(forced));
    while (true) {
      Choice base = best;
      for (Header header : promising(base)) {
        Choice longer = extend(base, header);
        best = longer.savedMillis() > best.savedMillis() + 1 ? longer : best;
      }
      if (best.headers.size() == base.headers.size()) {
        return best;
      }
    }
  }

  private List<Header> promising(Choice choice) {
    Map<Header, Integer> counts = new LinkedHashMap<>();
    for (Unit unit : choice.units) {
      openingOf(unit).forEach(header -> counts.merge(header, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .filter(count -> count.getValue() >= MIN_UNITS && !choice.headers.contains(count.getKey()))
        .sorted(Comparator.comparingDouble(count -> -count.getValue() * millisOf(count.getKey())))
        .limit(WEIGHED)
        .map(Map.Entry::getKey)
        .toList();
  }

  private Choice extend(Choice choice, Header header) {
    List<Unit> units = choice.units.stream().filter(u -> openingOf(u).contains(header)).toList();
    List<Header> headers =
        openingOf(units.get(0)).stream()
            .filter(each -> each.equals(header) || choice.headers.contains(each))
            .toList();
    List<Header> all = new ArrayList<>(forced);
    all.addAll(headers);
    return new Choice(headers, units, graph.millisOf(all));
  }

  private Set<Header> openingOf(Unit unit) {
    return openings.getOrDefault(unit, Set.of());
  }

  private double millisOf(Header header) {
    return millis.computeIfAbsent(header, each -> graph.millisOf(List.of(each)));
  }
}
