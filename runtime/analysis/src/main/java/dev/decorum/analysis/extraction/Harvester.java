package dev.decorum.analysis.extraction;

import dev.decorum.facts.Unit;
import java.io.IOException;
import java.util.List;

/** A place where units are extracted. */
interface Harvester {
  /** Takes each unit's harvest, by its place in the list. Called from several threads at once. */
  interface Receiver {
    void accept(int index, Harvest harvest) throws IOException;
  }

  void harvest(List<Unit> units, Receiver receiver) throws IOException, InterruptedException;
}
