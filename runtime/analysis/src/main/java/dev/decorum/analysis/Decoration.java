package dev.decorum.analysis;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.analysis.extraction.Extractor;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.Run;
import dev.decorum.facts.FactStore;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The rules that {@code decorum cc} consults: those of {@code optnone/cc.dl}, and no others. */
public final class Decoration {
  private final Program rules;

  /** Loads the rules from Decorum's own {@code rules} folder. */
  public Decoration(Path folder) {
    rules = RuleFiles.loaderFor(folder).file(folder.resolve("optnone/cc.dl")).load();
  }

  /** Returns the facts of a running clang's unit, as its plugin sends them. */
  public static FactStore factsOf(UnitFacts sent) {
    FactStore facts = new FactStore();
    int unit = facts.load("the compiled unit", "c", List.of(sent), UnaryOperator.identity());
    facts.add("c_compiler", unit, "clang");
    return facts;
  }

  /** Extracts units as an analysis would, so that it finds them in the cache. */
  public static FactStore extract(List<Unit> units, ExtractionSettings settings)
      throws InterruptedException {
    return new Extractor(Plan.installedFrontEnds(), new SuppressionComments(), settings)
        .extract(units, List.of())
        .facts();
  }

  /** Evaluates what these relations need. The build has the other cores. */
  public Results solve(FactStore facts, List<String> relations) {
    Run run = Analysis.supply(rules.newRun().threads(1), rules, facts);
    return new Results(run.want(relations).solve(), facts.sourceMap());
  }
}
