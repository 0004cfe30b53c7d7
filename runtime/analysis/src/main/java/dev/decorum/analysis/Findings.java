package dev.decorum.analysis;

import dev.decorum.analysis.extraction.AnswerSlot;
import dev.decorum.analysis.extraction.Roster;
import dev.decorum.analysis.extraction.UnitCounts;
import dev.decorum.report.Packer;
import dev.decorum.report.Report;
import dev.decorum.report.Sources;
import dev.decorum.report.Totals;
import dev.decorum.report.Unpacker;
import java.io.IOException;
import java.util.Optional;

/** The outcome of {@code decorum check}. */
public record Findings(Report report, Coverage coverage) {
  public static Findings of(Analysis analysis, Sources sources) {
    return of(Answer.of(analysis), analysis.program().roster(), analysis.job(), sources);
  }

  /** Does the same, but loads and solves nothing if the cache holds the answer. */
  public static Findings of(Job job, Sources sources) throws IOException, InterruptedException {
    Optional<AnswerSlot> slot;
    Analysis analysis;
    try (Preparation prepared = new Preparation(job, Plan.of(job), null)) {
      slot = prepared.answerSlot();
      Optional<byte[]> kept = slot.flatMap(AnswerSlot::find);
      if (kept.isPresent()) {
        job.log().detail("the cache holds the answer for these facts, rules and options");
        return of(Answer.unpack(new Unpacker(kept.get())), prepared.roster(), job, sources);
      }
      analysis = prepared.load();
    }
    Answer answer = Answer.of(analysis);
    // The engine's warnings are no part of an answer, and the next run must give them too.
    if (slot.isEmpty() || analysis.hasWarned()) {
      return of(answer, analysis.program().roster(), job, sources);
    }
    AnswerSlot place = slot.get();
    Background<Boolean> keeping = Background.start(() -> keep(answer, place));
    Findings findings = of(answer, analysis.program().roster(), job, sources);
    keeping.await();
    return findings;
  }

  private static boolean keep(Answer answer, AnswerSlot slot) {
    Packer packer = new Packer();
    answer.pack(packer);
    boolean fits = packer.fitsIn(AnswerSlot.MAX_BYTES);
    if (fits) {
      slot.store(packer.bytes());
    }
    return fits;
  }

  private static Findings of(Answer answer, Roster roster, Job job, Sources sources) {
    Coverage coverage = Coverage.of(roster, answer.failures());
    UnitCounts units = coverage.units();
    Totals totals =
        new Totals(
            units.total(), units.extracted(), units.cached(), units.failed(), answer.functions());
    return new Findings(
        new Report(answer.conclusions(), job.baseline(), totals, sources), coverage);
  }
}
