package dev.decorum.analysis;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FactStore;
import dev.decorum.facts.Table;
import dev.decorum.report.Baseline;
import dev.decorum.report.Recorded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The facts that describe the run, as against the program. */
final class RunFacts {
  private record Fact(String relation, List<Object> values) {}

  private final List<Fact> facts = new ArrayList<>();
  private final Globs exclude;

  private RunFacts(Globs exclude) {
    this.exclude = exclude;
  }

  static RunFacts of(Job job) throws IOException {
    RunFacts run = new RunFacts(job.selection().exclude());
    job.options()
        .forEach((name, values) -> values.forEach(value -> run.add("option", name, value)));
    for (String id : Checks.undescribedIn(job.rules().userRules())) {
      run.add("option", "user-rule", id);
    }
    for (LibraryModel model : LibraryModel.readAll(job.rules())) {
      run.add("library_model", model.name(), model.verdict(), model.reason(), model.rank());
    }
    Baseline baseline = job.baseline();
    if (baseline != null) {
      for (Recorded tuple : baseline.recorded()) {
        run.add("baseline_record", tuple.kind(), tuple.subject(), tuple.value());
      }
    }
    return run;
  }

  void addTo(FactStore store) {
    facts.forEach(fact -> store.add(fact.relation, fact.values.toArray()));
    addExcludedFiles(store);
  }

  /** Covers all that {@link #addTo} depends on, other than the program. */
  Digest digest() {
    Digest digest = new Digest();
    for (Fact fact : facts) {
      digest.add(fact.relation);
      for (Object value : fact.values) {
        digest.add(value.toString());
      }
    }
    exclude.addTo(digest);
    return digest;
  }

  private void add(String relation, Object... values) {
    facts.add(new Fact(relation, List.of(values)));
  }

  private void addExcludedFiles(FactStore store) {
    Table sites = exclude.isEmpty() ? null : store.tables().get("site");
    if (sites == null) {
      return;
    }
    BitSet files = new BitSet();
    for (int row = 0; row < sites.rows(); row++) {
      files.set(sites.get(row, 1));
    }
    files.stream()
        .mapToObj(store.symbols().strings()::get)
        .filter(file -> exclude.matches(Path.of(file)))
        .forEach(file -> store.add("excluded_file", file));
  }
}
