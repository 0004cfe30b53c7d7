package dev.decorum.clang;

import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs clang with the plugin. */
final class Parser {
  /** Takes the plugin's records, other than those about inputs. Returns false to stop clang. */
  interface Listener {
    boolean accept(char kind, String text);
  }

  /**
   * One run to make.
   *
   * @param mode the flags that say what clang does with the file, and its language
   * @param exports whether the plugin is to write facts
   */
  record Job(Invocation invocation, Path directory, Path file, List<String> mode, boolean exports) {
    static List<String> parsing(Dialect dialect) {
      return List.of("-fsyntax-only", "-x" + dialect.label);
    }
  }

  /**
   * What came of a run.
   *
   * @param facts null unless the plugin finished
   * @param command a shell command that repeats the run
   */
  record Result(@Nullable UnitFacts facts, Inputs inputs, Child.Outcome outcome, String command) {}

  private static final int MAX_COMMAND_LENGTH = 30_000;

  private final Toolchain toolchain;
  private final Workplace workplace;
  private final AtomicInteger runs = new AtomicInteger();

  /** The flags that are left of each build's list once clang has had its say. */
  private final Map<Invocation, List<String>> acceptedFlags = new ConcurrentHashMap<>();

  Parser(Toolchain toolchain, Workplace workplace) {
    this.toolchain = toolchain;
    this.workplace = workplace;
  }

  /** Returns the flag that hands {@code argument} to one of the plugin's actions. */
  static List<String> pluginArgument(String action, String argument) {
    return List.of("-Xclang=-plugin-arg-" + action, "-Xclang=" + argument);
  }

  Result run(Job job, Listener listener) throws IOException, InterruptedException {
    while (true) {
      // Hashing a record for the first time takes the JVM a tenth of a small run.
      List<String> flags =
          acceptedFlags.isEmpty()
              ? job.invocation.flags()
              : acceptedFlags.getOrDefault(job.invocation, job.invocation.flags());
      Result result = run(job, flags, listener);
      List<String> rejected =
          !result.inputs.isComplete() && result.outcome.status() == 1
              ? RejectedFlags.in(result.outcome.errors(), flags)
              : List.of();
      if (rejected.isEmpty()) {
        return result;
      }
      List<String> rest = flags.stream().filter(flag -> !rejected.contains(flag)).toList();
      if (!rest.equals(acceptedFlags.put(job.invocation, rest))) {
        rejected.forEach(this::logRejection);
      }
    }
  }

  private Result run(Job job, List<String> flags, Listener listener)
      throws IOException, InterruptedException {
    Path output = workplace.scratch().resolve("facts" + runs.incrementAndGet());
    Path spilled = Path.of(output + ".rsp");
    List<String> own = new ArrayList<>(pluginArgument("decorum-inputs", "report"));
    if (job.exports) {
      own.addAll(pluginArgument("decorum", "out=" + output));
    }
    own.add("-fmodules-cache-path=" + workplace.scratch().resolve("modules"));
    Inputs inputs = new Inputs();
    Path directory = workingDirectory(job);
    try {
      Child.Outcome outcome =
          new Child(workplace)
              .run(
                  command(job, own, shortened(flags, spilled)),
                  directory,
                  '\0',
                  record ->
                      record.isEmpty()
                          || inputs.accept(record.charAt(0), record.substring(1))
                          || listener.accept(record.charAt(0), record.substring(1)));
      inputs.removeUnder(workplace.scratch());
      boolean finished =
          outcome.ending() == Child.Ending.EXITED && outcome.status() <= 1 && Files.exists(output);
      List<String> parsing = Job.parsing(job.invocation.dialect());
      Job alone = new Job(job.invocation, directory, job.file, parsing, true);
      List<String> again = command(alone, pluginArgument("decorum", "out=/dev/null"), flags);
      return new Result(
          finished ? new UnitFacts(Files.readAllBytes(output)) : null,
          inputs,
          outcome,
          "cd " + ShellWords.quote(directory.toString()) + " && " + ShellWords.join(again));
    } finally {
      Files.deleteIfExists(output);
      Files.deleteIfExists(spilled);
    }
  }

  /** Moves flags into {@code file} if they are too long for a command, as the build had to. */
  private static List<String> shortened(List<String> flags, Path file) throws IOException {
    if (flags.stream().mapToLong(flag -> flag.length() + 1).sum() <= MAX_COMMAND_LENGTH) {
      return flags;
    }
    Files.write(
        file,
        flags.stream()
            .map(flag -> '"' + flag.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList());
    return List.of("@" + file);
  }

  private List<String> command(Job job, List<String> own, List<String> flags)
      throws InterruptedException {
    List<String> words = new ArrayList<>();
    words.add(toolchain.clang.executable().toString());
    words.add(job.invocation.dialect().isCpp() ? "--driver-mode=g++" : "--driver-mode=gcc");
    words.addAll(List.of("--no-default-config", "-fintegrated-cc1", "-fno-crash-diagnostics"));
    words.addAll(List.of("-Qunused-arguments", "-fplugin=" + toolchain.plugin.library()));
    words.addAll(job.mode);
    words.addAll(own);
    words.addAll(flags);
    words.addAll(job.invocation.typed());
    words.add(job.file.toString());
    return words;
  }

  /**
   * A build folder may have been cleaned away. And clang takes a file's name that starts with an at
   * sign for a response file, if the working directory holds one of that name.
   */
  private Path workingDirectory(Job job) {
    boolean usable =
        Files.isDirectory(job.directory) && !String.valueOf(job.file.getFileName()).startsWith("@");
    return usable ? job.directory : workplace.scratch();
  }

  private void logRejection(String flag) {
    String line = "dropped " + flag + ": clang " + toolchain.clang.version() + " does not take it";
    if (flag.startsWith("-std") || flag.startsWith("--target")) {
      workplace.log().notice(line);
    } else {
      workplace.log().detail(line);
    }
  }
}
