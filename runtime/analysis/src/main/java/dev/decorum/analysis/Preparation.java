package dev.decorum.analysis;

import dev.decorum.analysis.extraction.AnswerSlot;
import dev.decorum.analysis.extraction.Extractor;
import dev.decorum.analysis.extraction.Harvested;
import dev.decorum.analysis.extraction.Program;
import dev.decorum.analysis.extraction.Roster;
import dev.decorum.facts.Digest;
import dev.decorum.facts.FactStore;
import dev.decorum.report.Conclusions;
import dev.decorum.souffle.RuleSources;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that an {@link Analysis} is made from, with the facts not yet loaded. */
final class Preparation implements AutoCloseable {
  /** A class from each module that loads facts, evaluates rules or reads their results. */
  private static final List<Class<?>> CODE =
      List.of(FactStore.class, dev.decorum.datalog.Program.class, Job.class, Conclusions.class);

  private final Job job;
  private final Harvested harvested;
  private final Background<RuleSources> rules;
  private final Background<RunFacts> runFacts;

  /**
   * Extracts the planned units, and meanwhile loads the rules.
   *
   * @param goal a rule body, whose answers are the relation {@code Program.GOAL}
   */
  Preparation(Job job, Plan plan, @Nullable String goal) throws IOException, InterruptedException {
    this.job = job;
    Set<String> planned = plan.languages();
    Background<RuleSources> loading =
        Background.start(() -> Analysis.loadRules(job, planned, goal));
    runFacts = Background.start(() -> RunFacts.of(job));
    if (goal != null || holdsUsersText(job)) {
      // A slip in what the user wrote should show now, not after an hour of extraction.
      loading.await();
      runFacts.await();
    }
    harvested =
        new Extractor(plan.frontEnds(), new SuppressionComments(), job.extraction())
            .harvest(plan.units(), plan.bundles());
    Set<String> languages = harvested.roster().languages();
    rules =
        languages.equals(planned)
            ? loading
            : Background.start(
                () -> {
                  loading.await();
                  return job.rules().loadFor(languages, goal);
                });
  }

  Roster roster() {
    return harvested.roster();
  }

  Analysis load() throws IOException, InterruptedException {
    Program program = harvested.load();
    runFacts.await().addTo(program.facts());
    return new Analysis(job, program, rules.await());
  }

  /** Returns the cache's place for what these rules conclude from these facts. */
  Optional<AnswerSlot> answerSlot() throws IOException, InterruptedException {
    if (!job.extraction().hasCache()) {
      return Optional.empty();
    }
    Digest topic = new Digest().add(job.options().toString());
    Digest question = runFacts.await().digest();
    RuleSources loaded = rules.await();
    topic.add(loaded.roots().toString());
    question.add(topic.hex());
    loaded
        .checked()
        .contents()
        .forEach((file, bytes) -> question.add(file + ":" + bytes.remaining()).add(bytes));
    return Optional.of(harvested.slotFor(topic, question, CODE));
  }

  @Override
  public void close() {
    harvested.close();
  }

  private static boolean holdsUsersText(Job job) {
    return !job.rules().userRules().isEmpty()
        || !job.rules().userModels().isEmpty()
        || !Checks.namedIn(job).isEmpty();
  }
}
