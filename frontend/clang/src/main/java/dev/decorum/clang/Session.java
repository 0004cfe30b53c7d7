package dev.decorum.clang;

import dev.decorum.facts.Extraction;
import dev.decorum.facts.FactWriter;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the front end keeps for the length of one run. */
final class Session {
  private static final long MEBIBYTE = 1 << 20;
  private static final long LEAST_ROOM = 4 * MEBIBYTE;

  final Workplace workplace;
  final Sharing sharing;
  private final Map<String, Toolchain> toolchains = new ConcurrentHashMap<>();
  private final Map<Toolchain, Parser> parsers = new ConcurrentHashMap<>();
  private @Nullable BuildFacts buildFacts;

  Session(Workplace workplace) {
    this.workplace = workplace;
    sharing = new Sharing(workplace);
  }

  Toolchain toolchainOf(Unit unit) {
    return toolchains.computeIfAbsent(
        Invocation.of(unit).clang(), name -> new Toolchain(name, workplace));
  }

  Parser parserOf(Unit unit) {
    return parsers.computeIfAbsent(toolchainOf(unit), each -> new Parser(each, workplace));
  }

  Extraction extract(Unit unit) throws InterruptedException {
    if (!Files.isRegularFile(unit.name())) {
      return failed(
          unit, "the file is missing; if the build generates it, build the project first");
    }
    try {
      Parser.Result result = parse(unit);
      UnitFacts facts = result.facts();
      return facts == null ? failed(unit, explain(result)) : finished(unit, facts, result.inputs());
    } catch (IOException e) {
      return failed(unit, "cannot run clang: " + e.getMessage());
    }
  }

  Optional<Extraction> keptByBuild(Unit unit) {
    return buildFacts()
        .find(unit, toolchainOf(unit).plugin)
        .map(kept -> finished(unit, kept.facts(), kept.inputs()));
  }

  private synchronized BuildFacts buildFacts() {
    if (buildFacts == null) {
      buildFacts = new BuildFacts(workplace);
    }
    return buildFacts;
  }

  private Parser.Result parse(Unit unit) throws IOException, InterruptedException {
    Optional<SharingGroup> group = sharing.groupOf(unit);
    Optional<Parser.Result> shared = group.isEmpty() ? Optional.empty() : group.get().parse(unit);
    if (shared.isPresent()) {
      return shared.get();
    }
    Invocation invocation = Invocation.of(unit);
    List<String> mode = Parser.Job.parsing(invocation.dialect());
    Parser.Job job = new Parser.Job(invocation, unit.directory(), unit.name(), mode, true);
    return parserOf(unit).run(job, (kind, text) -> true);
  }

  private static Extraction finished(Unit unit, UnitFacts facts, Inputs inputs) {
    return new Extraction(
        List.of(facts, aboutBuild(unit).finish()),
        inputs.sources.stream().sorted().toList(),
        List.copyOf(inputs.read),
        List.copyOf(inputs.absent),
        inputs.isComplete());
  }

  private static Extraction failed(Unit unit, String message) {
    FactWriter writer = aboutBuild(unit);
    writer.compileError(unit.name(), 1, 1, message);
    return new Extraction(writer.finish(), List.of(), List.of(), List.of(), false);
  }

  private static FactWriter aboutBuild(Unit unit) {
    FactWriter writer = new FactWriter();
    writer.add("c_compiler", writer.unit(), Invocation.of(unit).compiler());
    return writer;
  }

  /** Says why a run left no facts. */
  private String explain(Parser.Result result) {
    Child.Outcome outcome = result.outcome();
    // Clang crashes when it cannot write, and has no room to say why.
    if (workplace.scratch().toFile().getUsableSpace() < LEAST_ROOM) {
      return "the temporary folder is full; set TMPDIR to one with room";
    }
    String error = firstError(outcome.errors());
    if (outcome.ending() == Child.Ending.EXITED && outcome.status() == 1 && !error.isEmpty()) {
      return error;
    }
    String cause =
        switch (outcome.ending()) {
          case OUT_OF_TIME ->
              "clang ran past the limit of %d s (see --time-limit)"
                  .formatted(workplace.timeLimit().toSeconds());
          case OUT_OF_MEMORY ->
              "clang grew past the limit of %d MiB (see --memory-limit)"
                  .formatted(workplace.memoryLimit() / MEBIBYTE);
          case EXITED, STOPPED ->
              outcome.status() == 0
                  ? "clang exported nothing; is the temporary folder full?"
                  : "clang crashed with status " + outcome.status();
        };
    return cause + "; to reproduce: " + result.command();
  }

  private static String firstError(String errors) {
    return errors
        .lines()
        .filter(line -> line.contains("error: "))
        .map(line -> line.substring(line.indexOf("error: ") + "error: ".length()))
        .findFirst()
        .orElse("");
  }
}
