package dev.decorum.analysis.extraction;

import dev.decorum.facts.FactStore;
import dev.decorum.facts.InputException;
import dev.decorum.facts.UnitFacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Loads units into one store, unpacking each only when its turn has come. */
final class Loader {
  private final Parts parts;
  private final FactStore store;
  private final List<Program.Member> members = new ArrayList<>();
  private final Set<Path> sources = new HashSet<>();

  Loader(Parts parts, boolean mixesCheckouts) {
    this.parts = parts;
    store = new FactStore(mixesCheckouts);
  }

  void load(Bundle.Member unit, boolean cached) throws IOException {
    load(unit, cached, Relocation.NONE);
  }

  void load(BundleSet.Opened shard) throws IOException {
    try {
      for (Bundle.Member unit : shard.bundle().members()) {
        load(unit, true, shard.relocation());
      }
    } catch (UnreadableException | InputException e) {
      throw new InputException("the bundle " + shard.file() + ": " + e.getMessage(), e);
    }
  }

  void noteSources(Set<String> files) {
    files.forEach(file -> sources.add(Path.of(file)));
  }

  Program finish() {
    return new Program(store, members, sources);
  }

  private void load(Bundle.Member unit, boolean cached, Relocation relocation) throws IOException {
    List<UnitFacts> facts = new ArrayList<>();
    for (long part : unit.parts()) {
      facts.add(parts.facts(part));
    }
    store.load(relocation.apply(unit.name()), unit.language(), facts, relocation);
    members.add(new Program.Member(unit.language(), unit.sourceCount(), cached));
  }
}
