package dev.decorum.analysis.extraction;

import dev.decorum.facts.FactStore;
import dev.decorum.facts.InputException;
import dev.decorum.facts.UnitFacts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Loads units into one store, unpacking each only when its turn has come. */
final class Loader {
  private final Parts parts;
  private final FactStore store;

  Loader(Parts parts, boolean mixesCheckouts) {
    this.parts = parts;
    store = new FactStore(mixesCheckouts);
  }

  void load(BundleSet.Opened shard) throws IOException {
    try {
      load(shard.bundle().members(), shard.relocation());
    } catch (UnreadableException | InputException e) {
      throw new InputException("the bundle " + shard.file() + ": " + e.getMessage(), e);
    }
  }

  void load(List<Bundle.Member> units, Relocation relocation) throws IOException {
    for (Bundle.Member unit : units) {
      List<UnitFacts> facts = new ArrayList<>();
      for (long part : unit.parts()) {
        facts.add(parts.facts(part));
      }
      store.load(relocation.apply(unit.name()), unit.language(), facts, relocation);
    }
  }

  FactStore store() {
    return store;
  }
}
