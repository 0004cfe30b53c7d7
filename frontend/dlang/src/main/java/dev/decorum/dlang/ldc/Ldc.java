package dev.decorum.dlang.ldc;

import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The installed compiler. It only ever reads a file that is written here, and its own library.
 *
 * @param executable null if there is none on the PATH
 * @param imports the folders that it searches by default
 * @param versions the identifiers that it predefines
 */
public record Ldc(
    @Nullable Path executable, String release, List<Path> imports, Set<String> versions) {
  private static final Duration STARTUP = Duration.ofSeconds(60);
  private static final Pattern FOLDER = Pattern.compile("import path\\[\\d+\\] = (.*)");

  /** Without a compiler, sources are read as for 64-bit Linux. */
  private static final Ldc ABSENT =
      new Ldc(
          null,
          "no ldc2",
          List.of(),
          Set.of(
              "all", "D_Version2", "assert", "linux", "Posix", "X86_64", "D_LP64", "LittleEndian"));

  /** Asks the compiler about itself, by having it look for a module that no one has. */
  public static Ldc find(Path scratch) throws InterruptedException {
    Path executable = onPath();
    String report =
        executable == null
            ? null
            : run(executable, scratch, "import decorum.absent;", List.of("-v"), STARTUP);
    if (report == null) {
      return ABSENT;
    }
    String release = "";
    List<Path> imports = new ArrayList<>();
    Set<String> versions = new TreeSet<>();
    for (String line : report.lines().toList()) {
      Matcher folder = FOLDER.matcher(line);
      if (folder.matches() && Path.of(folder.group(1)).isAbsolute()) {
        imports.add(Path.of(folder.group(1)).normalize());
      } else if (line.startsWith("version ")) {
        release = "ldc2 " + line.substring("version ".length()).strip();
      } else if (line.startsWith("predefs ")) {
        versions.addAll(List.of(line.substring("predefs ".length()).strip().split(" +")));
      }
    }
    return versions.isEmpty() ? ABSENT : new Ldc(executable, release, imports, versions);
  }

  /** Returns the folder of Phobos and druntime. */
  public @Nullable Path library() {
    return imports.stream()
        .filter(folder -> Files.exists(folder.resolve("object.d")))
        .findFirst()
        .orElse(null);
  }

  /** Checks a module without making code, and returns all that was printed, or null on failure. */
  @Nullable String check(Path scratch, String module, Duration limit) throws InterruptedException {
    return executable == null ? null : run(executable, scratch, module, List.of(), limit);
  }

  /** Runs in a folder of its own, since ldc2 takes its settings from the working directory. */
  private static @Nullable String run(
      Path executable, Path scratch, String module, List<String> options, Duration limit)
      throws InterruptedException {
    Process process = null;
    try {
      Path folder = Files.createTempDirectory(Files.createDirectories(scratch), "ldc");
      Files.writeString(folder.resolve("question.d"), module);
      List<String> command = new ArrayList<>(List.of(executable.toString(), "-o-", "-verrors=0"));
      command.addAll(options);
      command.add("question.d");
      Path output = folder.resolve("output");
      ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
      builder.environment().remove("DFLAGS");
      process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      process.getOutputStream().close();
      return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)
          ? SourceText.read(output).normalized()
          : null;
    } catch (IOException cannotRun) {
      return null;
    } finally {
      if (process != null) {
        process.destroyForcibly();
      }
    }
  }

  /** A relative entry of the PATH could name a program in the project. */
  private static @Nullable Path onPath() {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(":", -1)) {
      Path candidate = Path.of(folder, "ldc2");
      if (candidate.isAbsolute() && Files.isExecutable(candidate)) {
        return candidate;
      }
    }
    return null;
  }
}
