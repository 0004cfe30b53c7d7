package dev.decorum.clang;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Observes C, C++ and Objective-C through a clang plugin. A unit is one translation unit.
 *
 * <p>It takes the options {@code clang}, the program to run, and {@code compiler-flag}, more flags
 * that are trusted no further than a compilation database.
 */
public final class ClangFrontEnd implements FrontEnd {
  private @Nullable Session latest;

  @Override
  public String language() {
    return Invocation.LANGUAGE;
  }

  @Override
  public Set<String> extensions() {
    return Arrays.stream(Dialect.values())
        .flatMap(dialect -> dialect.extensions.stream())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public List<Unit> plan(Request request) {
    return new Planner(request).plan();
  }

  /**
   * Plans the sources of one command of a running build, compiler first. They become the very units
   * that the build's database gives later, so extracting them now fills the cache for that run.
   */
  public List<Unit> plan(Request request, List<String> command) {
    Planner planner = new Planner(request);
    return planner.plan(planner.entriesOf(command, request.directory()));
  }

  @Override
  public String toolchain(Unit unit, Workplace workplace) {
    return session(workplace).toolchainOf(unit).describe(unit.arguments(), unit.directory());
  }

  @Override
  public Optional<Extraction> keptByBuild(Unit unit, Workplace workplace) {
    return session(workplace).keptByBuild(unit);
  }

  @Override
  public void prepare(List<Unit> pending, Workplace workplace) {
    Session session = session(workplace);
    session.sharing.plan(pending, session::parserOf);
  }

  @Override
  public long cost(Unit unit, Workplace workplace) {
    return session(workplace).sharing.costOf(unit);
  }

  @Override
  public boolean tryStart(Unit unit, Workplace workplace) {
    return session(workplace).sharing.tryStart(unit);
  }

  @Override
  public Extraction extract(Unit unit, Workplace workplace) throws InterruptedException {
    return session(workplace).extract(unit);
  }

  private synchronized Session session(Workplace workplace) {
    if (latest == null || !Objects.equals(latest.workplace, workplace)) {
      latest = new Session(workplace);
    }
    return latest;
  }
}
