package dev.decorum.cli;

import dev.decorum.analysis.Analysis;
import dev.decorum.analysis.Inputs;
import dev.decorum.analysis.Job;
import dev.decorum.datalog.DatalogException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers again after each save, until it is interrupted. It polls, which also works for editors
 * that replace files and for mounted folders. After a change to rules alone, the facts are kept.
 */
final class Watcher {
  private static final long POLL_MILLISECONDS = 100;

  private final AnalyzingCommand command;
  private final Context context;
  private final Inputs rules = new Inputs();
  private final Inputs sources = new Inputs();
  private @Nullable Analysis analysis;

  Watcher(AnalyzingCommand command, Optional<Path> projectFile, Context context) {
    this.command = command;
    this.context = context;
    projectFile.ifPresent(sources::watch);
  }

  int run() throws IOException, InterruptedException {
    // Bad usage ends the run at once; a mistake in a file can be mended while it waits.
    Job job = command.job(context);
    rules.watchRulesOf(job);
    sources.watchSourcesOf(job);
    while (true) {
      answer();
      job.log().notice("watching for changes; press Ctrl-C to stop");
      awaitChange();
    }
  }

  private void answer() throws InterruptedException {
    try {
      Analysis current = analysis == null ? extract() : analysis.withCurrentRules();
      current.rules().files().forEach(rules::watch);
      command.respond(current, context);
    } catch (DatalogException mistake) {
      mistake.files().forEach(rules::watch);
      Failures.report(mistake, context);
    } catch (IOException | RuntimeException failure) {
      Failures.report(failure, context);
    }
  }

  private Analysis extract() throws IOException, InterruptedException {
    Job job = command.job(context);
    rules.watchRulesOf(job);
    sources.watchSourcesOf(job);
    Analysis extracted = command.start(job, context);
    extracted.program().sources().forEach(sources::watch);
    analysis = extracted;
    return extracted;
  }

  /** Returns once files have changed and then stayed the same, so that a save is complete. */
  private void awaitChange() throws InterruptedException {
    boolean changed = false;
    while (true) {
      Thread.sleep(POLL_MILLISECONDS);
      boolean sourcesChanged = sources.poll();
      if (sourcesChanged) {
        analysis = null;
      }
      if (rules.poll() || sourcesChanged) {
        changed = true;
      } else if (changed) {
        return;
      }
    }
  }
}
