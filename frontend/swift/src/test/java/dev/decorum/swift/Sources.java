package dev.decorum.swift;

import dev.decorum.facts.FactWriter;
import dev.decorum.swift.export.ModuleExporter;
import dev.decorum.swift.lookup.SourceFile;
import dev.decorum.swift.syntax.BuildConfiguration;
import dev.decorum.swift.syntax.Limits;
import dev.decorum.swift.syntax.ParsedFile;
import dev.decorum.swift.syntax.SourceParser;
import dev.decorum.swift.syntax.SyntaxError;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs the front end on one text. */
final class Sources {
  static final String ACCEPTED = "accepted";

  /** Far beyond what any text here needs, so that only a hang meets it. */
  private static final int PATIENCE_SECONDS = 60;

  private Sources() {}

  static ParsedFile parse(String text, String... flags) {
    return SourceParser.parse(text, new BuildConfiguration(Set.of(flags), Set.of()));
  }

  /** Parses and exports {@code text}. Returns {@link #ACCEPTED}, or "line:column: message". */
  static String verdict(String text)
      throws InterruptedException, ExecutionException, TimeoutException {
    FutureTask<String> task = new FutureTask<>(() -> export(text));
    Thread thread = new Thread(null, task, "swift-test", Limits.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private static String export(String text) {
    try {
      List<SourceFile> files = List.of(new SourceFile(Path.of("/a.swift"), parse(text)));
      ModuleExporter.export("", files, Set.of(), new FactWriter());
      return ACCEPTED;
    } catch (SyntaxError error) {
      return error.line() + ":" + error.column() + ": " + error.getMessage();
    }
  }
}
