package dev.decorum.analysis.extraction;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Extracts units on a Spark cluster, in batches of neighbours that can share their headers. */
final class SparkHarvester implements Harvester {
  /** Small runs are spread over this many tasks; large ones get more, to keep retries cheap. */
  private static final int MIN_BATCHES = 8;

  private static final int UNITS_PER_BATCH = 32;

  private final SparkSubmission submission;
  private final FrontEnds frontEnds;
  private final Workplace workplace;
  private final Parts parts;
  private final FileDigests files;
  private final Set<String> notices = new HashSet<>();
  private boolean warned;

  SparkHarvester(
      SparkSubmission submission,
      FrontEnds frontEnds,
      Workplace workplace,
      Parts parts,
      FileDigests files) {
    this.submission = submission;
    this.frontEnds = frontEnds;
    this.workplace = workplace;
    this.parts = parts;
    this.files = files;
  }

  @Override
  public void harvest(List<Unit> units, Receiver receiver)
      throws IOException, InterruptedException {
    int count = Math.min(units.size(), Math.max(MIN_BATCHES, units.size() / UNITS_PER_BATCH));
    List<Integer> borders = Shares.borders(units, count).stream().distinct().toList();
    int batches = borders.size() - 1;
    Path folder = Files.createDirectory(workplace.scratch().resolve("spark"));
    for (int i = 0; i < batches; i++) {
      List<Unit> batch = units.subList(borders.get(i), borders.get(i + 1));
      Files.write(DriverProtocol.batchFile(folder, i), Batch.encode(batch, workplace, files));
    }
    submission.run(
        folder,
        batches,
        batch -> {
          Path file = DriverProtocol.resultFile(folder, batch);
          int index = borders.get(batch);
          for (Batch.Result result :
              Batch.decode(
                  Files.readAllBytes(file), parts, this::passOn, workplace.log()::detail)) {
            receiver.accept(index, verified(units.get(index), result));
            index++;
          }
          Files.delete(file);
        });
  }

  /** Many batches may have the same thing to say. */
  private void passOn(String notice) {
    if (notices.add(notice)) {
      workplace.log().notice("on a Spark worker: " + notice);
    }
  }

  /** Refuses facts that this machine would not have extracted. */
  Harvest verified(Unit unit, Batch.Result result) {
    String own = frontEnds.of(unit).toolchain(unit, workplace);
    String release = Run.releaseIn(result.toolchain());
    if (!release.equals(Run.releaseIn(own))) {
      throw new InputException(
          "a Spark worker has %s, and this machine %s; install the same on both"
              .formatted(release, Run.releaseIn(own)));
    }
    Harvest harvest = result.harvest();
    Set<String> sources = Set.copyOf(harvest.sources());
    for (Harvest.Input input : harvest.inputs()) {
      if (files.of(input.path()) == input.digest()) {
        continue;
      }
      if (sources.contains(FileDigests.realPathOf(input.path()))) {
        throw Batch.differs(input.path());
      }
      if (!warned) {
        warned = true;
        workplace
            .log()
            .notice(
                "a Spark worker and this machine differ in %s, so findings may too; install the same libraries on both"
                    .formatted(input.path()));
      }
    }
    // The cache's key names this machine's toolchain in full.
    return own.equals(result.toolchain()) ? harvest : harvest.notToBeCached();
  }
}
