package dev.decorum.cli;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.facts.Scratch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Check the tools that Decorum uses, and say how to mend what is missing.")
final class DoctorCommand implements Subcommand {
  private static final String LINE = "%-8s %-8s %s";

  @Option(
      names = "--clang",
      paramLabel = "PROGRAM",
      description = "Check this clang (default: $DECORUM_CLANG, or the one on PATH).")
  private String clang = "";

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "Check this folder as the cache of facts.")
  private Path cache = ExtractionSettings.defaultCache();

  @Override
  public int run(Context context) throws IOException, InterruptedException {
    List<Diagnosis> diagnoses = new ArrayList<>(List.of(Doctor.java()));
    try (Scratch scratch = new Scratch()) {
      Doctor doctor = new Doctor(context, scratch.folder());
      diagnoses.addAll(doctor.clangAndPlugin(clang));
      diagnoses.addAll(List.of(Doctor.cache(cache), doctor.ldc(), doctor.souffle()));
    }
    diagnoses.forEach(diagnosis -> print(diagnosis, context.out()));
    return diagnoses.stream().anyMatch(diagnosis -> diagnosis.state() == Diagnosis.State.MISSING)
        ? FINDINGS
        : CLEAN;
  }

  private static void print(Diagnosis diagnosis, PrintStream out) {
    String state = diagnosis.state().name().toLowerCase(Locale.ROOT);
    out.println(
        ConsoleLog.printable(LINE.formatted(state, diagnosis.subject(), diagnosis.found())));
    if (diagnosis.state() != Diagnosis.State.OK) {
      out.println(LINE.formatted("", "", "lost: " + diagnosis.lost()));
      out.println(ConsoleLog.printable(LINE.formatted("", "", "mend: " + diagnosis.mend())));
    }
  }
}
