package dev.decorum.swift;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import dev.decorum.swift.syntax.Limits;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Reads Swift from source alone. One unit is one module. */
public final class SwiftFrontEnd implements FrontEnd {
  static final String LANGUAGE = "swift";

  @Override
  public String language() {
    return LANGUAGE;
  }

  @Override
  public Set<String> extensions() {
    return Set.of("swift");
  }

  @Override
  public List<Unit> plan(Request request) {
    return ModulePlanner.plan(request);
  }

  /** The flags of a package's C targets are in its manifest, which is not read. */
  @Override
  public Set<Path> passengers(Request request, Collection<Path> others) {
    return new PackageLayout().besideTargets(request, others);
  }

  /** No toolchain takes part. */
  @Override
  public String toolchain(Unit unit, Workplace workplace) {
    return "";
  }

  @Override
  public Extraction extract(Unit unit, Workplace workplace) throws InterruptedException {
    FutureTask<Extraction> task = new FutureTask<>(new ModuleReader(unit));
    Thread deepStack = new Thread(null, task, "swift-module", Limits.STACK_BYTES);
    deepStack.setDaemon(true);
    deepStack.start();
    try {
      return task.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("cannot analyze " + unit.name(), failure.getCause());
    } finally {
      task.cancel(true);
    }
  }
}
