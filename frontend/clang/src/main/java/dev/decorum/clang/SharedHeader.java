package dev.decorum.clang;

import dev.decorum.facts.Unit;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Headers that are parsed, instantiated and exported once for several units. The first unit to ask
 * builds them. A unit whose facts might differ for it is turned away, and parsed by itself.
 */
final class SharedHeader {

  /** The trace's name for something that no header can be indifferent to. */
  private static final String ANYTHING = "*";

  private static final int NAMED_INCLUDES = 3;

  /** What the build of the header found. */
  private record Built(HeaderSummary summary, Set<String> lateNames, Inputs inputs) {}

  /**
   * What came of offering the header to a unit.
   *
   * @param result null if the unit was turned away
   * @param mayFitSmallerHeader whether that was for something in the header, and cost little
   */
  record Attempt(Parser.@Nullable Result result, boolean mayFitSmallerHeader) {}

  private final Parser parser;
  private final Workplace workplace;
  private final List<String> includes;
  private final Path folder;
  private final Map<Path, String> lastIncludes;
  private final AtomicBoolean claimed = new AtomicBoolean();
  private volatile boolean settled;
  private volatile @Nullable Built built;

  /**
   * Plans a header.
   *
   * @param includes each as it is spelled, with its quotes or angle brackets
   * @param lastIncludes for each unit's source, the end of the path at which its trace can stop
   */
  SharedHeader(
      Parser parser,
      Workplace workplace,
      List<String> includes,
      Path folder,
      Map<Path, String> lastIncludes) {
    this.parser = parser;
    this.workplace = workplace;
    this.includes = includes;
    this.folder = folder;
    this.lastIncludes = lastIncludes;
  }

  /** Tells whether the build has ended, well or badly. */
  boolean isSettled() {
    return settled;
  }

  /** Parses one of the units that the header was planned for, unless that would be unsafe. */
  Attempt parse(Unit unit) throws IOException, InterruptedException {
    Built header = build(unit);
    return header == null ? new Attempt(null, settled && built == null) : parse(unit, header);
  }

  void discard() throws IOException {
    built = null;
    Files.deleteIfExists(precompiled());
    Files.deleteIfExists(memo());
  }

  private Attempt parse(Unit unit, Built header) throws IOException, InterruptedException {
    List<String> mode = parsingAfterHeader(unit);
    mode.addAll(Parser.pluginArgument("decorum", "memo=" + memo()));
    mode.addAll(Parser.pluginArgument("decorum-trace", "until=" + lastIncludes.get(unit.name())));
    Judge judge = new Judge(header);
    Parser.Result result = parser.run(jobOf(unit, unit.name(), mode, true), judge);
    Optional<String> objection = judge.objection;
    // Without the last record, the evidence may be cut short as well.
    if (objection.isEmpty() && (result.facts() == null || !result.inputs().isComplete())) {
      if (result.outcome().ending() != Child.Ending.EXITED) {
        return new Attempt(result, false);
      }
      objection = Optional.of("clang failed with them");
    }
    if (objection.isPresent()) {
      workplace.log().detail(unit.name() + " cannot share " + name() + ": " + objection.get());
      return new Attempt(null, judge.isOutOfOrder);
    }
    result.inputs().addAll(header.inputs);
    return new Attempt(result, false);
  }

  private String name() {
    if (includes.size() > NAMED_INCLUDES) {
      return includes.get(0) + " and " + (includes.size() - 1) + " more headers";
    }
    return includes.isEmpty() ? "the forced includes" : String.join(" ", includes);
  }

  /** Returns null too while another unit builds the header, since waiting would idle a core. */
  private @Nullable Built build(Unit unit) throws IOException, InterruptedException {
    if (!claimed.getAndSet(true)) {
      try {
        built = precompile(unit);
      } finally {
        settled = true;
      }
    }
    return built;
  }

  private @Nullable Built precompile(Unit unit) throws IOException, InterruptedException {
    Files.createDirectories(folder);
    Path source = folder.resolve("decorum-shared-header");
    Files.write(source, includes.stream().map(include -> "#include " + include).toList());
    List<String> mode = new ArrayList<>();
    mode.add("-x" + Invocation.of(unit).dialect().label + "-header");
    mode.addAll(List.of("-fpch-instantiate-templates", "-o", precompiled().toString()));
    mode.addAll(Parser.pluginArgument("decorum-trace", "header"));
    Trace trace = new Trace();
    Set<String> lateNames = new HashSet<>(Set.of(ANYTHING));
    Set<String> contextual = new HashSet<>();
    HeaderPragmas pragmas = new HeaderPragmas();
    Parser.Result result =
        parser.run(
            jobOf(unit, source, mode, false),
            (kind, text) -> {
              switch (kind) {
                case 'l' -> lateNames.add(text);
                case 'L' -> contextual.add(text);
                case 'p' -> pragmas.accept(trace.isInFile() ? text : "");
                default -> trace.accept(kind, text);
              }
              return contextual.isEmpty() && !pragmas.isHopeless();
            });
    if (!result.outcome().succeeded() || !result.inputs().isComplete()) {
      String reason =
          result.outcome().ending() == Child.Ending.STOPPED
              ? "a pragma or macro in them depends on the unit"
              : "they do not compile by themselves";
      workplace.log().detail("not sharing " + name() + ": " + reason);
      return null;
    }
    if (pragmas.leavesRegionOpen()) {
      workplace.log().detail("not sharing " + name() + ": a pragma's region crosses their border");
      return null;
    }
    writeMemo(unit);
    workplace.log().detail("sharing " + name() + " among " + lastIncludes.size() + " units");
    return new Built(new HeaderSummary(trace), lateNames, result.inputs());
  }

  private void writeMemo(Unit unit) throws IOException, InterruptedException {
    List<String> mode = parsingAfterHeader(unit);
    mode.addAll(Parser.pluginArgument("decorum-memo", memo().toString()));
    Path empty = Files.createFile(folder.resolve("decorum-empty-unit"));
    parser.run(jobOf(unit, empty, mode, false), (kind, text) -> true);
  }

  private List<String> parsingAfterHeader(Unit unit) {
    List<String> mode = new ArrayList<>(Parser.Job.parsing(Invocation.of(unit).dialect()));
    mode.addAll(List.of("-include-pch", precompiled().toString()));
    return mode;
  }

  private static Parser.Job jobOf(Unit unit, Path file, List<String> mode, boolean exports) {
    return new Parser.Job(Invocation.of(unit), unit.directory(), file, mode, exports);
  }

  private Path precompiled() {
    return folder.resolve("decorum-shared-header.pch");
  }

  private Path memo() {
    return folder.resolve("decorum-shared-header.memo");
  }

  /** Follows one unit's trace, and stops clang at the first objection. */
  private static final class Judge implements Parser.Listener {
    private final Built header;
    private final Trace trace = new Trace();
    Optional<String> objection = Optional.empty();
    boolean isOutOfOrder;

    Judge(Built header) {
      this.header = header;
    }

    @Override
    public boolean accept(char kind, String text) {
      if (kind == '.') {
        objection = OrderCheck.objection(header.summary, trace);
        isOutOfOrder = objection.isPresent();
      } else if (kind != 'L') {
        trace.accept(kind, text);
      } else if (header.lateNames.contains(text)) {
        objection =
            Optional.of(
                text.equals(ANYTHING)
                    ? "it has an error, or declares an operator or specialization for their types"
                    : "their templates may use its '" + text + "'");
      }
      return objection.isEmpty();
    }
  }
}
