package dev.decorum.dlang;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.dlang.export.LibraryOracle;
import dev.decorum.dlang.export.ProgramExporter;
import dev.decorum.dlang.model.Function;
import dev.decorum.dlang.resolve.Resolver;
import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.facts.FactWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs the front end on one text, with no compiler and no library. */
final class Sources {
  /** Far beyond what any text here needs, so that only a hang meets it. */
  private static final int PATIENCE_SECONDS = 120;

  /**
   * What became of a text.
   *
   * @param mistake "line:column: message", or nothing if it parses
   * @param facts the encoded facts, in which their texts can be searched for
   */
  record Outcome(String mistake, String facts) {}

  private static final class NoCompiler implements LibraryOracle {
    @Override
    public boolean canAsk(Function function) {
      return false;
    }

    @Override
    public Map<Function, Set<String>> attributesOf(List<Function> functions) {
      return Map.of();
    }
  }

  private Sources() {}

  static Outcome read(String text) throws InterruptedException {
    FutureTask<Outcome> task = new FutureTask<>(() -> export(text));
    DeepThreads.newThread(task).start();
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException failure) {
      throw new AssertionError("cannot read:\n" + text, failure);
    } finally {
      task.cancel(true);
    }
  }

  private static Outcome export(String text) throws InterruptedException {
    SourceFiles files = new SourceFiles();
    ParsedFile parsed = ParsedFile.parse(text, files.add(Path.of("/absent/a.d"), text, true));
    if (parsed.syntax() == null) {
      SourceFiles.Place place = files.placeOf(parsed.at());
      return new Outcome(place.line() + ":" + place.column() + ": " + parsed.mistake(), "");
    }
    FactWriter facts = new FactWriter();
    ModuleLoader loader = new ModuleLoader(files, facts, List.of(), List.of());
    new ProgramExporter(new Resolver(files, loader, Set.of("all")), new NoCompiler(), facts)
        .export(loader.addOwn(List.of(parsed)));
    return new Outcome("", new String(facts.finish().bytes(), UTF_8));
  }
}
