package dev.decorum.analysis.extraction;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactStore;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Gets the facts of units. */
public final class Extractor {
  private final List<FrontEnd> frontEnds;
  private final SourceObserver observer;
  private final ExtractionSettings settings;

  public Extractor(List<FrontEnd> frontEnds, SourceObserver observer, ExtractionSettings settings) {
    this.frontEnds = List.copyOf(frontEnds);
    this.observer = observer;
    this.settings = settings;
  }

  /** Tells whether a PATH of the command line is a bundle, which no front end should be given. */
  public static boolean isBundle(Path path) {
    return false;
  }

  /**
   * Extracts {@code units}, and loads them with the units of {@code bundles} in a fixed order.
   *
   * @throws InputException if a tool is missing or a bundle is unusable
   */
  public Program extract(List<Unit> units, List<Path> bundles) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(settings.jobs);
    try {
      Path scratch = Files.createTempDirectory("decorum-");
      try {
        return extract(units, pool, workplace(scratch));
      } finally {
        pool.shutdownNow();
        try (Stream<Path> files = Files.walk(scratch)) {
          files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot use the temporary folder: " + e.getMessage(), e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private Program extract(List<Unit> units, ExecutorService pool, Workplace workplace)
      throws InterruptedException, ExecutionException {
    for (FrontEnd frontEnd : frontEnds) {
      List<Unit> own =
          units.stream().filter(unit -> unit.language().equals(frontEnd.language())).toList();
      if (!own.isEmpty()) {
        frontEnd.prepare(own, workplace);
      }
    }
    List<Future<List<UnitFacts>>> results = new ArrayList<>();
    for (Unit unit : units) {
      results.add(pool.submit(() -> extract(unit, workplace)));
    }
    FactStore store = new FactStore();
    List<Program.Member> members = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      store.load(
          unit.name().toString(), unit.language(), results.get(i).get(), UnaryOperator.identity());
      members.add(new Program.Member(unit.language(), unit.sources().size(), false));
    }
    return new Program(store, members);
  }

  private List<UnitFacts> extract(Unit unit, Workplace workplace) throws InterruptedException {
    FrontEnd frontEnd =
        frontEnds.stream()
            .filter(candidate -> candidate.language().equals(unit.language()))
            .findFirst()
            .orElseThrow();
    Extraction extraction = frontEnd.extract(unit, workplace);
    List<UnitFacts> parts = new ArrayList<>(extraction.parts());
    parts.add(observer.observe(extraction.sources()));
    return parts;
  }

  private Workplace workplace(Path scratch) {
    return new Workplace(
        settings.home,
        settings.tools,
        scratch,
        settings.jobs,
        settings.timeLimit,
        settings.memoryLimit,
        settings.log);
  }
}
