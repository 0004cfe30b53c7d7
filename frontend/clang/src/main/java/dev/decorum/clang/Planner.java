package dev.decorum.clang;

import dev.decorum.clang.CompilationDatabase.Entry;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Turns one request into translation units. */
final class Planner {
  static final Set<String> HEADERS = Set.of("h", "hh", "hpp", "hxx", "h++", "H", "pch");

  /** An entry of the build, with its command taken apart. */
  private record Step(Path directory, Path file, BuildCompiler compiler, List<Flag> flags) {}

  private final Request request;
  private final String clang;
  private final List<Flag> projectFlags;
  private final List<Flag> typedFlags;
  private final PrecompiledInputs precompiled;
  private final Map<String, Integer> dropped = new TreeMap<>();
  private final Map<String, Flag> knownFlags = new HashMap<>();

  Planner(Request request) {
    this.request = request;
    List<String> clangs = request.option("clang");
    clang = clangs.isEmpty() ? "" : clangs.get(clangs.size() - 1);
    precompiled = new PrecompiledInputs(clang);
    projectFlags = parse(request.option("compiler-flag"));
    typedFlags = parse(request.compilerArguments());
  }

  List<Unit> plan() {
    Path database = request.database();
    List<Unit> units = database == null ? planFiles() : plan(CompilationDatabase.read(database));
    dropped.forEach(
        (what, count) ->
            request.log().detail("dropped " + what + (count > 1 ? " (" + count + " units)" : "")));
    return units;
  }

  /** Plans the entries that the request selects, whatever order they are in. */
  List<Unit> plan(List<Entry> entries) {
    List<Step> steps = new ArrayList<>();
    for (Entry entry : entries) {
      Step step = stepOf(entry);
      if (isHeader(step)) {
        precompiled.learn(step.file, step.flags, step.directory);
      }
      steps.add(step);
    }
    List<Path> roots = request.paths().stream().map(FileNames::real).toList();
    Map<List<Object>, Unit> distinct = new LinkedHashMap<>();
    steps.stream()
        .filter(step -> isSelected(step.file, roots))
        .flatMap(step -> unitOf(step).stream())
        .sorted(
            Comparator.comparing(Unit::name)
                .thenComparing(unit -> String.join("\0", unit.arguments()))
                .thenComparing(Unit::directory))
        .forEachOrdered(
            unit -> {
              if (distinct.putIfAbsent(identityOf(unit), unit) != null) {
                skip(unit.name(), "another entry compiles it in the same way");
              }
            });
    List<Unit> units = List.copyOf(distinct.values());
    requireNamedFiles(units);
    return units;
  }

  /**
   * Returns the entries that an exporter writes for one command: one for each source that it names.
   */
  List<Entry> entriesOf(List<String> command, Path directory) {
    return stepOf(new Entry(directory, directory, command)).flags.stream()
        .filter(Flag::isInput)
        .map(input -> FileNames.resolve(directory, input.name()))
        .filter(Files::isRegularFile)
        .map(file -> new Entry(directory, file, command))
        .toList();
  }

  private List<Unit> planFiles() {
    if (!request.files().isEmpty() && projectFlags.isEmpty() && typedFlags.isEmpty()) {
      CompilationDatabase.usualFolderIn(request.directory())
          .ifPresent(
              folder -> request.log().notice("the build's flags are not used; pass -p " + folder));
    }
    BuildCompiler compiler = new BuildCompiler(0, "clang", false, false, "");
    return request.files().stream()
        .flatMap(file -> unitOf(new Step(request.directory(), file, compiler, List.of())).stream())
        .toList();
  }

  private List<Flag> parse(List<String> words) {
    return Flag.parse(ResponseFiles.expand(words, request.directory(), request.log()));
  }

  private Step stepOf(Entry entry) {
    List<String> words = ResponseFiles.expand(entry.command(), entry.directory(), request.log());
    BuildCompiler compiler = BuildCompiler.find(words, entry.directory());
    words = words.subList(Math.min(words.size(), compiler.position() + 1), words.size());
    if (compiler.takesMsvcFlags()) {
      words =
          MsvcFlags.translate(
              words, entry.file().toString(), flag -> drop(flag, "it is a flag of MSVC alone"));
    }
    List<Flag> flags =
        Flag.parse(words).stream()
            .map(flag -> knownFlags.computeIfAbsent(String.join("\0", flag.words()), key -> flag))
            .toList();
    return new Step(entry.directory(), entry.file(), compiler, flags);
  }

  private boolean isSelected(Path file, List<Path> realRoots) {
    return request.selected().test(file)
        && (realRoots.isEmpty()
            || request.paths().stream().anyMatch(file::startsWith)
            || realRoots.stream().anyMatch(FileNames.real(file)::startsWith));
  }

  private Optional<Unit> unitOf(Step step) {
    if (step.flags.stream().anyMatch(flag -> flag.name().equals("-cc1"))) {
      return skip(step.file, "it is an inner step of the compiler");
    }
    if (isHeader(step)) {
      return skip(step.file, "a header is analyzed with the files that include it");
    }
    Dialect dialect = dialectOf(step).orElse(null);
    if (dialect == null) {
      return skip(step.file, "it is not compiled as C, C++ or Objective-C");
    }
    List<String> flags = new ArrayList<>();
    if (!step.compiler.target().isEmpty()) {
      flags.add("--target=" + step.compiler.target());
    }
    if (!step.compiler.family().equals("clang")) {
      flags.addAll(FlagPolicy.leniency());
    }
    flags.addAll(choose(step.flags, step.directory, dialect, false));
    flags.addAll(choose(projectFlags, request.directory(), dialect, false));
    List<String> typed = choose(typedFlags, request.directory(), dialect, true);
    Invocation invocation = new Invocation(step.compiler.family(), clang, dialect, flags, typed);
    return Optional.of(invocation.toUnit(step.file, step.directory));
  }

  private List<String> choose(List<Flag> flags, Path directory, Dialect dialect, boolean trusted) {
    return new FlagPolicy(directory, dialect, trusted, this::drop)
        .choose(precompiled.replaceIn(flags, directory, this::drop));
  }

  private static boolean isHeader(Step step) {
    return languageOf(step)
        .map(language -> language.endsWith("-header"))
        .orElseGet(() -> HEADERS.contains(FileNames.extensionOf(step.file)));
  }

  private Optional<Dialect> dialectOf(Step step) {
    Optional<Dialect> built =
        languageOf(step)
            .map(Dialect::labelled)
            .orElseGet(
                () -> Dialect.of(step.file).map(d -> step.compiler.forcesCpp() ? d.asCpp() : d));
    return built.map(
        dialect ->
            typedFlags.stream()
                .filter(flag -> flag.name().equals("-x"))
                .flatMap(flag -> Dialect.labelled(flag.value()).stream())
                .reduce(dialect, (earlier, later) -> later));
  }

  /** Returns the {@code -x} that is in force where the command names the file. */
  private static Optional<String> languageOf(Step step) {
    String language = "none";
    for (Flag flag : step.flags) {
      if (flag.name().equals("-x")) {
        language = flag.value();
      } else if (flag.isInput()
          && FileNames.resolve(step.directory, flag.name()).equals(step.file)) {
        break;
      }
    }
    return language.equals("none") ? Optional.empty() : Optional.of(language);
  }

  /** Folders are absolute by now, so the directory counts only for a forced include. */
  static List<Object> identityOf(Unit unit) {
    return List.of(unit.name(), unit.arguments(), Invocation.lookupDirectory(unit));
  }

  private void requireNamedFiles(List<Unit> units) {
    Set<Path> planned = new HashSet<>();
    if (!request.files().isEmpty()) {
      units.forEach(unit -> planned.add(FileNames.real(unit.name())));
    }
    for (Path file : request.files()) {
      if (planned.contains(FileNames.real(file))) {
        continue;
      }
      if (request.paths().contains(file)) {
        throw new InputException(
            "the compilation database does not compile "
                + file
                + "; leave out -p and give its flags after --");
      }
      skip(file, "the compilation database does not compile it");
    }
  }

  private Optional<Unit> skip(Path file, String reason) {
    request.log().detail("skipped " + file + ": " + reason);
    return Optional.empty();
  }

  private void drop(String flag, String reason) {
    // Each unit has outputs of its own, which would fill the log.
    String shown = flag.startsWith("-o ") || flag.startsWith("-M") ? flag.split(" ", 2)[0] : flag;
    dropped.merge(shown + ": " + reason, 1, Integer::sum);
  }
}
