package dev.decorum.clang;

import dev.decorum.clang.IncludeGraph.Header;
import dev.decorum.clang.SharingPlan.Choice;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Which of a run's units share which headers, and how long each unit is likely to take. */
final class Sharing {
  /** Bounds the room that precompiled headers take up in the temporary folder. */
  private static final int OPEN_HEADERS_PER_JOB = 4;

  /** A unit's own code takes about this much longer than as many bytes of declarations. */
  private static final long WEIGHT_OF_SOURCE = 20;

  private final Workplace workplace;
  private final IdentityHashMap<Unit, SharingGroup> groupsByUnit = new IdentityHashMap<>();
  private final IdentityHashMap<Unit, Long> costs = new IdentityHashMap<>();
  private final Set<SharingGroup> open = new HashSet<>();
  private int planned;

  Sharing(Workplace workplace) {
    this.workplace = workplace;
  }

  synchronized void plan(List<Unit> units, Function<Unit, Parser> parsers) {
    // With a core for each unit, waiting for a shared header would only make the run longer.
    if (units.size() <= workplace.jobs()) {
      return;
    }
    Map<List<Object>, List<Unit>> groups = new LinkedHashMap<>();
    for (Unit unit : units) {
      List<Object> key = List.of(unit.arguments(), Invocation.lookupDirectory(unit));
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(unit);
    }
    Map<Path, Outline> outlines = new HashMap<>();
    for (List<Unit> group : groups.values()) {
      Unit first = group.get(0);
      Invocation invocation = Invocation.of(first);
      IncludeGraph graph = new IncludeGraph(invocation, first.directory(), outlines);
      group.forEach(unit -> addCost(unit, graph.millisOf(unit.name())));
      if (workplace.sharesWork() && invocation.allFlags().stream().noneMatch(Sharing::forbids)) {
        share(group, graph, parsers.apply(first));
      }
    }
  }

  synchronized long costOf(Unit unit) {
    return costs.getOrDefault(unit, 0L) + WEIGHT_OF_SOURCE * unit.name().toFile().length();
  }

  synchronized Optional<SharingGroup> groupOf(Unit unit) {
    return Optional.ofNullable(groupsByUnit.get(unit));
  }

  /** Lets one unit build each header while other work keeps the other cores busy. */
  synchronized boolean tryStart(Unit unit) {
    SharingGroup group = groupsByUnit.get(unit);
    if (group == null || group.isSettled()) {
      return true;
    }
    open.removeIf(each -> !each.isInUse());
    return open.size() < OPEN_HEADERS_PER_JOB * workplace.jobs() && open.add(group);
  }

  private void share(List<Unit> group, IncludeGraph graph, Parser parser) {
    Unit first = group.get(0);
    List<Header> forced =
        Invocation.of(first).allFlags().stream()
            .filter(flag -> flag.startsWith(FlagPolicy.FORCED_INCLUDE))
            .map(flag -> flag.substring(FlagPolicy.FORCED_INCLUDE.length()))
            .map(name -> graph.forced(name, first.directory()))
            .toList();
    for (Choice choice : SharingPlan.choose(group, graph, forced)) {
      SharedHeader reserve =
          choice.standardPart(graph).map(part -> headerFor(part, graph, parser)).orElse(null);
      SharingGroup sharers =
          new SharingGroup(headerFor(choice, graph, parser), reserve, choice.units().size());
      for (Unit unit : choice.units()) {
        groupsByUnit.put(unit, sharers);
        addCost(unit, -choice.millis());
      }
    }
  }

  private SharedHeader headerFor(Choice choice, IncludeGraph graph, Parser parser) {
    List<Path> sources = choice.units().stream().map(Unit::name).toList();
    Map<Path, String> lastIncludes = graph.lastIncludes(sources, choice.headers());
    List<String> includes = choice.headers().stream().map(header -> header.spelling).toList();
    Path folder = workplace.scratch().resolve("shared" + ++planned);
    return new SharedHeader(parser, workplace, includes, folder, lastIncludes);
  }

  private void addCost(Unit unit, double millis) {
    costs.merge(unit, (long) (millis * IncludeGraph.BYTES_PER_MILLI), Long::sum);
  }

  /** Modules and other plugins keep state of their own, of which a trace shows nothing. */
  private static boolean forbids(String flag) {
    return flag.matches(
        "(?s)-f(?:[\\w-]*module|plugin|delayed-template|ms-compatibility).*|-Xclang");
  }
}
