package dev.decorum.analysis.extraction;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Extracts units on this machine, the longest first, so that all cores are busy to the end. */
final class LocalHarvester implements Harvester {
  private final FrontEnds frontEnds;
  private final Workplace workplace;
  private final Parts parts;
  private final FileDigests files;
  private final boolean tracksInputs;

  LocalHarvester(
      FrontEnds frontEnds,
      Workplace workplace,
      Parts parts,
      FileDigests files,
      boolean tracksInputs) {
    this.frontEnds = frontEnds;
    this.workplace = workplace;
    this.parts = parts;
    this.files = files;
    this.tracksInputs = tracksInputs;
  }

  @Override
  public void harvest(List<Unit> units, Receiver receiver)
      throws IOException, InterruptedException {
    for (FrontEnd frontEnd : frontEnds.all()) {
      List<Unit> own =
          units.stream().filter(unit -> unit.language().equals(frontEnd.language())).toList();
      if (!own.isEmpty()) {
        frontEnd.prepare(own, workplace);
      }
    }
    long[] costs =
        units.stream().mapToLong(unit -> frontEnds.of(unit).cost(unit, workplace)).toArray();
    Deque<Integer> waiting = new ArrayDeque<>();
    IntStream.range(0, units.size())
        .boxed()
        .sorted(Comparator.comparingLong(index -> -costs[index]))
        .forEachOrdered(waiting::add);
    Workers.run(
        Math.min(workplace.jobs(), units.size()),
        () -> next(waiting, units),
        index -> receiver.accept(index, harvest(units.get(index))));
  }

  private synchronized int next(Deque<Integer> waiting, List<Unit> units) {
    for (Iterator<Integer> candidates = waiting.iterator(); candidates.hasNext(); ) {
      int index = candidates.next();
      if (frontEnds.of(units.get(index)).tryStart(units.get(index), workplace)) {
        candidates.remove();
        return index;
      }
    }
    return waiting.isEmpty() ? Workers.NONE : waiting.removeFirst();
  }

  private Harvest harvest(Unit unit) throws IOException, InterruptedException {
    return harvestOf(unit, frontEnds.of(unit).extract(unit, workplace));
  }

  Harvest harvestOf(Unit unit, Extraction extraction) throws IOException {
    List<Long> digests = new ArrayList<>();
    for (UnitFacts part : extraction.parts()) {
      digests.add(parts.add(part));
    }
    return new Harvest(
        digests,
        extraction.sources().stream().map(Path::toString).toList(),
        tracksInputs && extraction.repeatable() ? inputsOf(unit, extraction) : List.of());
  }

  /** Returns nothing if an input changed during the run, since either state may have been read. */
  private List<Harvest.Input> inputsOf(Unit unit, Extraction extraction) {
    List<Harvest.Input> inputs = new ArrayList<>();
    for (List<Path> read : List.of(unit.sources(), extraction.read())) {
      for (Path file : read) {
        inputs.add(new Harvest.Input(file.toString(), files.of(file.toString())));
        if (!files.isSettled(file)) {
          workplace.log().detail("not caching " + unit.name() + ": " + file + " has just changed");
          return List.of();
        }
      }
    }
    for (Path file : extraction.absent()) {
      inputs.add(new Harvest.Input(file.toString(), FileDigests.ABSENT));
    }
    return inputs;
  }
}
