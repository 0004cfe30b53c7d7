package dev.decorum.analysis;

import dev.decorum.facts.FactStore;
import dev.decorum.facts.Table;
import dev.decorum.report.Baseline;
import dev.decorum.report.Recorded;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** The facts that describe the run, as against the program. */
final class RunFacts {
  private RunFacts() {}

  static void add(Job job, List<LibraryModel> models, FactStore facts) throws IOException {
    job.options()
        .forEach((name, values) -> values.forEach(value -> facts.add("option", name, value)));
    for (String id : Checks.undescribedIn(job.rules().userRules())) {
      facts.add("option", "user-rule", id);
    }
    for (LibraryModel model : models) {
      facts.add("library_model", model.name(), model.verdict(), model.reason(), model.rank());
    }
    Baseline baseline = job.baseline();
    if (baseline != null) {
      for (Recorded tuple : baseline.recorded()) {
        facts.add("baseline_record", tuple.kind(), tuple.subject(), tuple.value());
      }
    }
    addExcludedFiles(job.selection().exclude(), facts);
  }

  private static void addExcludedFiles(Globs exclude, FactStore facts) {
    Table sites = exclude.isEmpty() ? null : facts.tables().get("site");
    if (sites == null) {
      return;
    }
    BitSet files = new BitSet();
    for (int row = 0; row < sites.rows(); row++) {
      files.set(sites.get(row, 1));
    }
    files.stream()
        .mapToObj(facts.symbols().strings()::get)
        .filter(file -> exclude.matches(Path.of(file)))
        .forEach(file -> facts.add("excluded_file", file));
  }
}
