package dev.decorum.analysis.extraction;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run's way from units to harvests: from the cache if they are there, else extracted. */
final class Run {
  /** A unit's facts, and whether this run was spared its extraction. */
  record Outcome(List<Long> parts, boolean cached) {}

  final Parts parts;
  final FileDigests files = new FileDigests();
  final @Nullable FactCache cache;

  private final FrontEnds frontEnds;
  private final SourceObserver observer;
  private final ExtractionSettings settings;
  private final Progress progress;
  private final Workplace workplace;
  private final Set<String> sources = ConcurrentHashMap.newKeySet();
  private volatile boolean tookFromBuild;

  Run(FrontEnds frontEnds, SourceObserver observer, ExtractionSettings settings, Path scratch) {
    this.frontEnds = frontEnds;
    this.observer = observer;
    this.settings = settings;
    parts = new Parts(scratch);
    progress = new Progress(settings.log, settings.showsProgress);
    workplace = settings.workplace(scratch, progress);
    Path folder = settings.cache;
    cache =
        folder == null ? null : new FactCache(folder, settings.cacheSize, parts, files, progress);
  }

  static String releaseIn(String toolchain) {
    return toolchain.lines().findFirst().orElse("");
  }

  String releaseFor(Unit unit) {
    return releaseIn(frontEnds.of(unit).toolchain(unit, workplace));
  }

  /** Returns the user's files that the units have read. */
  Set<String> sources() {
    return sources;
  }

  List<Outcome> harvest(List<Unit> units) throws IOException, InterruptedException {
    Outcome[] outcomes = new Outcome[units.size()];
    FactCache known = cache;
    if (known != null) {
      Workers.run(
          settings.jobs,
          units.size(),
          i -> recall(units.get(i), known).ifPresent(found -> outcomes[i] = found));
    }
    List<Integer> pending =
        IntStream.range(0, units.size()).filter(i -> outcomes[i] == null).boxed().toList();
    if (!pending.isEmpty()) {
      progress.start(pending.size());
      try {
        harvester()
            .harvest(
                pending.stream().map(units::get).toList(),
                (i, harvest) ->
                    outcomes[pending.get(i)] = finish(units.get(pending.get(i)), harvest));
      } finally {
        progress.finish();
      }
    }
    if (known != null && (!pending.isEmpty() || tookFromBuild || settings.hasOwnCacheSize())) {
      known.trim();
    }
    return List.of(outcomes);
  }

  /** Looks in the cache, and then at what the user's build has kept, which goes into the cache. */
  private Optional<Outcome> recall(Unit unit, FactCache known) throws IOException {
    Optional<Harvest> cached = known.find(keyOf(unit));
    if (cached.isPresent()) {
      return Optional.of(outcome(cached.get(), true));
    }
    Optional<Extraction> kept = frontEnds.of(unit).keptByBuild(unit, workplace);
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    tookFromBuild = true;
    Harvest harvest =
        new LocalHarvester(frontEnds, workplace, parts, files, true).harvestOf(unit, kept.get());
    return Optional.of(new Outcome(finish(unit, harvest).parts(), true));
  }

  private Harvester harvester() {
    String master = settings.sparkMaster;
    if (master == null) {
      return new LocalHarvester(frontEnds, workplace, parts, files, cache != null);
    }
    SparkSubmission submission = new SparkSubmission(settings, master, frontEnds, progress);
    return new SparkHarvester(submission, frontEnds, workplace, parts, files);
  }

  private Outcome finish(Unit unit, Harvest extracted) throws IOException {
    List<Path> read = extracted.sources().stream().map(Path::of).toList();
    Harvest harvest = extracted.withPart(parts.add(observer.observe(read)));
    if (cache != null && !harvest.inputs().isEmpty() && read.stream().allMatch(files::isSettled)) {
      cache.store(keyOf(unit), harvest);
    }
    progress.step();
    return outcome(harvest, false);
  }

  private Outcome outcome(Harvest harvest, boolean cached) {
    sources.addAll(harvest.sources());
    return new Outcome(harvest.parts(), cached);
  }

  /**
   * Names all that decides a unit's facts and is known before it is read. With the sources' content
   * in the key, going back to an earlier state of a file finds that state's entry.
   */
  private byte[] keyOf(Unit unit) {
    FrontEnd frontEnd = frontEnds.of(unit);
    Encoder key = new Encoder().unit(unit).text(frontEnd.toolchain(unit, workplace));
    for (Class<?> code : List.of(frontEnd.getClass(), FrontEnd.class, observer.getClass())) {
      key.digest(FrontEnds.codeOf(code));
    }
    unit.sources().forEach(source -> key.digest(files.of(source.toString())));
    return key.content();
  }
}
