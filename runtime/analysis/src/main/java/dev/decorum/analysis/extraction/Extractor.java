package dev.decorum.analysis.extraction;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Scratch;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Gets the facts of units. */
public final class Extractor {
  private final FrontEnds frontEnds;
  private final SourceObserver observer;
  private final ExtractionSettings settings;

  public Extractor(List<FrontEnd> frontEnds, SourceObserver observer, ExtractionSettings settings) {
    this.frontEnds = new FrontEnds(frontEnds);
    this.observer = observer;
    this.settings = settings;
  }

  /** Tells whether a PATH of the command line is a bundle, which no front end should be given. */
  public static boolean isBundle(Path path) {
    return Bundle.isAt(path);
  }

  /**
   * Extracts {@code units}, and loads them with the units of {@code bundles} in a fixed order.
   *
   * @throws InputException if a tool is missing or a bundle is unusable
   */
  public Program extract(List<Unit> units, List<Path> bundles) throws InterruptedException {
    try (Harvested harvested = harvest(units, bundles)) {
      return harvested.load();
    }
  }

  /** Does the same as {@link #extract}, but leaves the loading to the caller. */
  public Harvested harvest(List<Unit> units, List<Path> bundles) throws InterruptedException {
    try {
      Scratch scratch = new Scratch();
      try {
        Run run = new Run(frontEnds, observer, settings, scratch.folder());
        BundleSet shards = new BundleSet(bundles, FileNames.real(settings.directory), run.parts);
        shards.noteEditedSources(run.files, settings.log);
        return new Harvested(scratch, run, shards, units);
      } catch (Throwable failure) {
        scratch.close();
        throw failure;
      }
    } catch (IOException e) {
      throw scratchFailed(e);
    }
  }

  /**
   * Extracts one share of {@code units}, and writes it as a bundle. Every shard of a run must be
   * given the same units.
   *
   * @return the facts of that share alone
   */
  public Program writeShard(List<Unit> units, Shard shard, Path output)
      throws InterruptedException {
    List<Integer> borders = Shares.borders(units, shard.count());
    List<Unit> share = units.subList(borders.get(shard.index() - 1), borders.get(shard.index()));
    try (Harvested harvested = harvest(share, List.of())) {
      Run run = harvested.run();
      List<String> releases = units.stream().map(run::releaseFor).distinct().sorted().toList();
      String root = FileNames.real(settings.directory).toString();
      new Bundle(
              shard,
              planOf(units, run.files),
              releases,
              root,
              digestsOf(run),
              harvested.ownMembers())
          .write(output, run.parts);
      return harvested.load();
    }
  }

  /** Digests the units without the folder that the checkout stands in. */
  private long planOf(List<Unit> units, FileDigests files) {
    String checkout = commonFolder(units);
    Digest plan = new Digest();
    for (Unit unit : units) {
      plan.add(unit.language()).add(Parts.nameOf(FrontEnds.codeOf(frontEnds.of(unit).getClass())));
      unit.arguments().forEach(argument -> plan.add(argument.replace(checkout, "")));
      for (Path source : unit.sources()) {
        plan.add(source.toString().replace(checkout, ""));
        plan.add(Parts.nameOf(files.contentOf(source.toString())));
      }
    }
    return plan.value();
  }

  /**
   * Returns the folder that holds the working directory and all sources, unless that is the root.
   */
  private String commonFolder(Collection<Unit> units) {
    Path folder = settings.directory;
    while (folder != null && folder.getNameCount() > 0) {
      Path candidate = folder;
      if (units.stream().allMatch(unit -> unit.name().startsWith(candidate))) {
        return folder.toString();
      }
      folder = folder.getParent();
    }
    return settings.directory.toString();
  }

  private static List<Harvest.Input> digestsOf(Run run) {
    return run.sources().stream()
        .sorted()
        .map(source -> new Harvest.Input(source, run.files.contentOf(source)))
        .toList();
  }

  static InputException scratchFailed(IOException e) {
    return new InputException(
        "cannot work in the temporary folder (" + e.getMessage() + "); set TMPDIR to one with room",
        e);
  }
}
