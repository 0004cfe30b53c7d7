package dev.decorum.analysis;

import dev.decorum.analysis.extraction.AnswerSlot;
import dev.decorum.analysis.extraction.Roster;
import dev.decorum.analysis.extraction.UnitCounts;
import dev.decorum.report.Packer;
import dev.decorum.report.Prints;
import dev.decorum.report.Report;
import dev.decorum.report.Sources;
import dev.decorum.report.Totals;
import dev.decorum.report.Unpacker;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code decorum check}. */
public record Findings(Report report, Coverage coverage) {
  /** Writes findings out, and returns the exit status. */
  public interface Printer {
    int print(Findings findings) throws IOException;
  }

  /**
   * An answer, with what the cache has or wants of it.
   *
   * @param prints null unless the cache holds those for today's sources
   * @param slot null unless the answer is to be stored
   */
  private record Reached(
      Answer answer, Roster roster, @Nullable Prints prints, @Nullable AnswerSlot slot) {}

  public static Findings of(Analysis analysis, Sources sources) {
    Answer answer = Answer.of(analysis);
    Prints prints = Prints.of(answer.conclusions().findings(), sources);
    return of(answer, prints, analysis.program().roster(), analysis.job(), sources);
  }

  /**
   * Prints the findings of a job. It loads and solves nothing if the cache holds the answer, and
   * else stores the answer while the printer works.
   */
  public static int print(Job job, Sources sources, Printer printer)
      throws IOException, InterruptedException {
    Reached reached = reach(job, sources);
    Answer answer = reached.answer;
    Prints prints =
        reached.prints != null
            ? reached.prints
            : Prints.of(answer.conclusions().findings(), sources);
    Findings findings = of(answer, prints, reached.roster, job, sources);
    AnswerSlot slot = reached.slot;
    if (slot == null) {
      return printer.print(findings);
    }
    Background<Boolean> keeping = Background.start(() -> keep(answer, prints, slot));
    try {
      return printer.print(findings);
    } finally {
      keeping.await();
    }
  }

  private static Reached reach(Job job, Sources sources) throws IOException, InterruptedException {
    AnswerSlot slot;
    Analysis analysis;
    try (Preparation prepared = new Preparation(job, Plan.of(job), null)) {
      slot = prepared.answerSlot().orElse(null);
      Optional<byte[]> kept = slot == null ? Optional.empty() : slot.find();
      if (kept.isPresent()) {
        job.log().detail("the cache holds the answer for these facts, rules and options");
        Unpacker in = new Unpacker(kept.get());
        Answer answer = Answer.unpack(in);
        Prints prints = in.prints();
        // An edit may change a line and none of the facts.
        return prints.areCurrent(sources)
            ? new Reached(answer, prepared.roster(), prints, null)
            : new Reached(answer, prepared.roster(), null, slot);
      }
      analysis = prepared.load();
    }
    Answer answer = Answer.of(analysis);
    // The engine's warnings are no part of an answer, and the next run must give them too.
    return new Reached(
        answer, analysis.program().roster(), null, analysis.hasWarned() ? null : slot);
  }

  private static boolean keep(Answer answer, Prints prints, AnswerSlot slot) {
    Packer packer = new Packer();
    answer.pack(packer);
    packer.prints(prints);
    boolean fits = packer.fitsIn(AnswerSlot.MAX_BYTES);
    if (fits) {
      slot.store(packer.bytes());
    }
    return fits;
  }

  private static Findings of(
      Answer answer, Prints prints, Roster roster, Job job, Sources sources) {
    Coverage coverage = Coverage.of(roster, answer.failures());
    UnitCounts units = coverage.units();
    Totals totals =
        new Totals(
            units.total(), units.extracted(), units.cached(), units.failed(), answer.functions());
    return new Findings(
        new Report(answer.conclusions(), prints, job.baseline(), totals, sources), coverage);
  }
}
