package dev.decorum.analysis.extraction;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.Scratch;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The packed facts of all units of a run. Loading them can be spared if the answer is known. */
public final class Harvested implements AutoCloseable {
  private final Scratch scratch;
  private final Run run;
  private final BundleSet shards;
  private final List<Bundle.Member> own = new ArrayList<>();
  private final Roster roster;

  /** Takes over {@code scratch}, in which parts may be waiting. */
  Harvested(Scratch scratch, Run run, BundleSet shards, List<Unit> units)
      throws IOException, InterruptedException {
    this.scratch = scratch;
    this.run = run;
    this.shards = shards;
    List<Roster.Member> members = new ArrayList<>();
    for (BundleSet.Opened shard : shards.inOrder()) {
      for (Bundle.Member unit : shard.bundle().members()) {
        members.add(new Roster.Member(unit.language(), unit.sourceCount(), true));
      }
    }
    List<Run.Outcome> outcomes = run.harvest(units);
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      Run.Outcome outcome = outcomes.get(i);
      String name = FileNames.real(unit.name()).toString();
      own.add(new Bundle.Member(unit.language(), name, unit.sources().size(), outcome.parts()));
      members.add(new Roster.Member(unit.language(), unit.sources().size(), outcome.cached()));
    }
    roster = new Roster(members);
  }

  public Roster roster() {
    return roster;
  }

  /** Loads the units of the bundles and then the others, each in a fixed order. */
  public Program load() {
    try {
      Loader loader = new Loader(run.parts, shards.mixesCheckouts());
      for (BundleSet.Opened shard : shards.inOrder()) {
        loader.load(shard);
      }
      loader.load(own, Relocation.NONE);
      Set<Path> sources = new HashSet<>();
      shards.sources().forEach(file -> sources.add(Path.of(file)));
      run.sources().forEach(file -> sources.add(Path.of(file)));
      return new Program(loader.store(), roster, sources);
    } catch (IOException e) {
      throw Extractor.scratchFailed(e);
    }
  }

  /**
   * Returns the cache's place for an answer about these facts. The run must have a cache.
   *
   * @param topic with the units' names, chooses the place; a later answer replaces an earlier one
   * @param question covers all that decides the answer, other than the facts and the code
   * @param code a class from each module that has a part in the answer
   */
  public AnswerSlot slotFor(Digest topic, Digest question, List<Class<?>> code) {
    Encoder key = new Encoder().digest(question.value());
    code.forEach(type -> key.digest(FrontEnds.codeOf(type)));
    Digest names = new Digest().add(topic.hex());
    for (BundleSet.Opened shard : shards.inOrder()) {
      Relocation relocation = shard.relocation();
      key.texts(List.of(shard.bundle().root(), relocation.from() + "", relocation.to() + ""));
      describe(shard.bundle().members(), key, names);
    }
    describe(own, key, names);
    return new AnswerSlot(Objects.requireNonNull(run.cache), names.value(), key.content());
  }

  List<Bundle.Member> ownMembers() {
    return own;
  }

  Run run() {
    return run;
  }

  @Override
  public void close() {
    scratch.close();
  }

  private static void describe(List<Bundle.Member> units, Encoder key, Digest names) {
    key.number(units.size());
    for (Bundle.Member unit : units) {
      key.text(unit.language()).text(unit.name()).digests(unit.parts());
      names.add(unit.name());
    }
  }
}
