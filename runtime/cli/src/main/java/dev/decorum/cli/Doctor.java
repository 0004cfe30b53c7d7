package dev.decorum.cli;

import dev.decorum.analysis.extraction.ExtractionSettings;
import dev.decorum.clang.Clang;
import dev.decorum.clang.Plugin;
import dev.decorum.clang.ShellWords;
import dev.decorum.cli.Diagnosis.State;
import dev.decorum.datalog.DatalogException;
import dev.decorum.datalog.Diagnostic;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.SourceText;
import dev.decorum.facts.Workplace;
import dev.decorum.souffle.Souffle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Examines each tool by finding it in the way that an analysis would, and by trying it. */
final class Doctor {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(60);
  private static final String C_FAMILY =
      "C, C++ and Objective-C; D, Swift and Datalog work without it";
  private static final Pattern SOUFFLE_VERSION = Pattern.compile("Version: *(\\S+)");

  private final Context context;
  private final Path scratch;

  private record Trial(boolean succeeded, String output) {}

  Doctor(Context context, Path scratch) {
    this.context = context;
    this.scratch = scratch;
  }

  /** Only the launcher can tell of a missing Java. */
  static Diagnosis java() {
    return Diagnosis.ok(
        "Java", System.getProperty("java.version") + " in " + System.getProperty("java.home"));
  }

  List<Diagnosis> clangAndPlugin(String name) throws IOException, InterruptedException {
    Clang clang;
    try {
      clang = Clang.find(name.contains("/") ? context.resolve(name).toString() : name);
    } catch (InputException failure) {
      // Such a message gives the cause, a semicolon and the way out.
      String[] parts = String.valueOf(failure.getMessage()).split("; ", 2);
      String mend = parts[parts.length - 1];
      return List.of(
          new Diagnosis(State.MISSING, "clang", parts[0], C_FAMILY, mend),
          new Diagnosis(
              State.MISSING,
              "plugin",
              "cannot be built without clang and its headers",
              "the same",
              "mend clang, and run `decorum doctor` again"));
    }
    String found = clang.version() + " at " + clang.executable() + ", with its headers";
    return List.of(Diagnosis.ok("clang", found), plugin(clang));
  }

  private Diagnosis plugin(Clang clang) throws IOException, InterruptedException {
    Log log = new ConsoleLog(context.err(), false);
    Workplace workplace =
        new ExtractionSettings(context.home(), context.directory(), log).workplace(scratch, log);
    Path library;
    try {
      library = new Plugin(clang, workplace).library();
    } catch (InputException failure) {
      String mend = "run `apt-get install --reinstall g++ libclang-%1$d-dev llvm-%1$d-dev`";
      String cause = String.valueOf(failure.getMessage());
      return new Diagnosis(State.MISSING, "plugin", cause, C_FAMILY, mend.formatted(Clang.RELEASE));
    }
    Trial load =
        attempt(clang.executable(), "-fplugin=" + library, "-fsyntax-only", "-xc", "/dev/null");
    if (!load.succeeded()) {
      String cause = "does not load: " + load.output().lines().findFirst().orElse("clang crashed");
      String mend = "run `rm " + ShellWords.quote(library.toString()) + "`, and it is built again";
      return new Diagnosis(State.MISSING, "plugin", cause, C_FAMILY, mend);
    }
    if (!library.startsWith(workplace.tools())) {
      return new Diagnosis(
          State.MISSING,
          "plugin",
          "cannot be kept in " + workplace.tools(),
          "time, since every run builds it again",
          "run `export XDG_CACHE_HOME=FOLDER` with a folder that you can write to");
    }
    return Diagnosis.ok("plugin", "loads from " + library);
  }

  static Diagnosis cache(Path folder) {
    try {
      Files.delete(Files.createTempFile(Files.createDirectories(folder), "doctor", ".tmp"));
      // Files.getFileStore fails in a chroot, whose root is no mount point.
      long freeMegabytes = folder.toFile().getUsableSpace() >> 20;
      if (freeMegabytes > 0) {
        return Diagnosis.ok("cache", folder + ", with " + freeMegabytes + " MiB free");
      }
      return uselessCache("the disk of " + folder + " is full");
    } catch (IOException failure) {
      return uselessCache("cannot write to " + folder);
    }
  }

  private static Diagnosis uselessCache(String cause) {
    return new Diagnosis(
        State.MISSING,
        "cache",
        cause,
        "time, since every run parses every file again",
        "run `export XDG_CACHE_HOME=FOLDER` with a folder that you can write to, or pass --cache-dir");
  }

  Diagnosis ldc() {
    String lost = "D's standard library, so calls into it are unknown unless --d-import names it";
    return Stream.of(context.environment().getOrDefault("PATH", "").split(":", -1))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, "ldc2"))
        .filter(Files::isExecutable)
        .findFirst()
        .map(program -> Diagnosis.ok("ldc2", program.toString()))
        .orElse(
            new Diagnosis(
                State.OPTIONAL, "ldc2", "not on PATH", lost, "run `apt-get install ldc`"));
  }

  Diagnosis souffle() throws IOException, InterruptedException {
    String lost = "--engine souffle; the embedded engine gives the same results";
    String mend =
        "install Soufflé 2.5 (https://souffle-lang.github.io/install), and if it is not on PATH run"
            + " `export SOUFFLE=/path/to/souffle`";
    Path program;
    try {
      program = Souffle.find(context.environment(), context.directory()).executable();
    } catch (DatalogException failure) {
      Diagnostic cause = failure.diagnostics().get(0);
      return new Diagnosis(State.OPTIONAL, "Soufflé", cause.message(), lost, mend);
    }
    Trial trial = attempt(program, "--version");
    if (!trial.succeeded()) {
      return new Diagnosis(State.OPTIONAL, "Soufflé", program + " does not run", lost, mend);
    }
    Matcher version = SOUFFLE_VERSION.matcher(trial.output());
    return Diagnosis.ok("Soufflé", (version.find() ? version.group(1) + " at " : "") + program);
  }

  private Trial attempt(Path program, String... arguments)
      throws IOException, InterruptedException {
    Path output = scratch.resolve("output");
    ProcessBuilder command = new ProcessBuilder(program.toString()).directory(scratch.toFile());
    command.command().addAll(List.of(arguments));
    Process process;
    try {
      process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    } catch (IOException failure) {
      return new Trial(false, String.valueOf(failure.getMessage()));
    }
    try {
      boolean ended = process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
      return new Trial(ended && process.exitValue() == 0, SourceText.read(output).text());
    } finally {
      process.destroyForcibly();
    }
  }
}
