package dev.decorum.analysis;

import dev.decorum.datalog.Run;
import dev.decorum.souffle.RuleSources;
import dev.decorum.souffle.Souffle;
import org.jspecify.annotations.Nullable;

/**
 * Who evaluates the rules.
 *
 * @param souffle a real Soufflé, or null for the embedded engine
 * @param profiles whether each rule is timed
 */
public record Engine(@Nullable Souffle souffle, int threads, boolean profiles) {
  /** Whether the user asks for the answer alone, and not to see it being worked out. */
  public boolean isPlain() {
    return souffle == null && !profiles;
  }

  Run newRun(RuleSources rules) {
    Run run = souffle == null ? rules.checked().newRun() : souffle.newRun(rules);
    return profiles ? run.threads(threads).profile() : run.threads(threads);
  }
}
