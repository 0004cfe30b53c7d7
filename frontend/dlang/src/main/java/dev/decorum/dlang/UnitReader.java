package dev.decorum.dlang;

import dev.decorum.dlang.export.ProgramExporter;
import dev.decorum.dlang.ldc.Ldc;
import dev.decorum.dlang.ldc.LdcOracle;
import dev.decorum.dlang.model.SourceModule;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Parses the modules of one unit, and exports those that have no syntax error. */
final class UnitReader implements Callable<Extraction> {
  private final Unit unit;
  private final Ldc ldc;
  private final Workplace workplace;

  UnitReader(Unit unit, Ldc ldc, Workplace workplace) {
    this.unit = unit;
    this.ldc = ldc;
    this.workplace = workplace;
  }

  @Override
  public Extraction call() throws InterruptedException {
    Settings settings = Settings.of(unit);
    FactWriter facts = new FactWriter();
    SourceFiles files = new SourceFiles();
    ModuleLoader loader = new ModuleLoader(files, facts, settings.imports(), ldc.imports());
    List<SourceModule> modules = loader.addOwn(parseAll(files));
    Set<String> versions = new HashSet<>(ldc.versions());
    versions.addAll(settings.versions());
    settings
        .previews()
        .forEach(
            preview ->
                modules.forEach(
                    module ->
                        facts.add("d_preview", facts.site(module.file.path(), 1, 1), preview)));
    Resolver resolver = new Resolver(files, loader, versions);
    LdcOracle oracle = new LdcOracle(ldc, resolver, workplace);
    new ProgramExporter(resolver, oracle, facts).export(modules);
    boolean repeatable = loader.isRepeatable() && oracle.isRepeatable();
    return new Extraction(
        facts.finish(), unit.sources(), loader.read(), loader.absent(), repeatable);
  }

  private List<ParsedFile> parseAll(SourceFiles files) throws InterruptedException {
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.max(1, workplace.jobs()), DeepThreads::newThread);
    try {
      List<Future<ParsedFile>> pending = new ArrayList<>();
      for (Path source : unit.sources()) {
        // Positions are given out in order, so that the facts do not depend on the threads.
        pending.add(pool.submit(ParsedFile.open(source, true, files)::get));
      }
      List<ParsedFile> parsed = new ArrayList<>();
      for (Future<ParsedFile> file : pending) {
        parsed.add(DeepThreads.await(file));
      }
      return parsed;
    } finally {
      pool.shutdownNow();
    }
  }
}
