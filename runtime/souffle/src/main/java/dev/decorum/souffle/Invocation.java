package dev.decorum.souffle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.decorum.datalog.DatalogException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts Soufflé's interpreter, or a program that Soufflé has compiled. */
record Invocation(Souffle souffle, RuleSources sources, MainProgram main, Workspace workspace) {
  /** A link in the workspace to the folder of the packs. */
  static final String INCLUDES = "rules";

  private static final String MAIN_FILE = "decorum-main.dl";
  private static final int KEPT_PROGRAMS = 8;
  private static final int MAX_MESSAGE = 8000;
  private static final Pattern PLACE = Pattern.compile("in file (.+?) at line (\\d+)");

  void run(int threads) throws IOException, InterruptedException {
    Files.writeString(workspace.resolve(MAIN_FILE), main.text());
    Path programs = souffle.programs();
    execute(
        programs == null
            ? command("-j" + threads)
            : List.of(compiled(programs).toString(), "-j" + threads));
  }

  private List<String> command(String... options) {
    List<String> command = new ArrayList<>(List.of(souffle.executable().toString(), "--no-warn"));
    // Soufflé passes include folders to its preprocessor through a shell, so it gets a plain name.
    command.add("--include-dir=" + INCLUDES);
    if (!main.preprocessed()) {
      command.add("--no-preprocessor");
    }
    command.addAll(List.of(options));
    command.add(MAIN_FILE);
    return command;
  }

  private Path compiled(Path programs) throws IOException, InterruptedException {
    Path program = programs.resolve(fingerprint());
    if (!Files.isExecutable(program)) {
      execute(command("-jauto", "--dl-program=program"));
      Files.createDirectories(programs);
      Path partial = Files.createTempFile(programs, "partial-", "");
      Files.copy(workspace.resolve("program"), partial, REPLACE_EXISTING, COPY_ATTRIBUTES);
      Files.move(partial, program, ATOMIC_MOVE);
      dropOldest(programs);
    }
    Files.setLastModifiedTime(program, FileTime.from(Instant.now()));
    return program;
  }

  private static void dropOldest(Path programs) throws IOException {
    try (Stream<Path> files = Files.list(programs)) {
      files
          .sorted(Comparator.comparingLong((Path file) -> -file.toFile().lastModified()))
          .skip(KEPT_PROGRAMS)
          .forEach(file -> file.toFile().delete());
    }
  }

  private String fingerprint() throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
    Path executable = souffle.executable().toRealPath();
    digest.update((executable + " " + Files.getLastModifiedTime(executable)).getBytes(UTF_8));
    digest.update(main.text().getBytes(UTF_8));
    for (Path file : sources.checked().files()) {
      digest.update(("\0" + file + "\0").getBytes(UTF_8));
      digest.update(Files.readAllBytes(file));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  private void execute(List<String> command) throws IOException, InterruptedException {
    Workspace.Exit exit = workspace.run(command);
    if (exit.status() != 0) {
      String output = exit.output().substring(0, Math.min(exit.output().length(), MAX_MESSAGE));
      throw new DatalogException(
          "Soufflé ended with status " + exit.status() + ":\n" + withFullPaths(output),
          "mend what it names, or use --engine embedded");
    }
  }

  /** Soufflé names a file without its folder, which no editor can follow. */
  private String withFullPaths(String output) {
    return PLACE
        .matcher(output)
        .replaceAll(
            place -> {
              List<Path> files =
                  sources.checked().files().stream()
                      .filter(file -> file.endsWith(place.group(1)))
                      .toList();
              return Matcher.quoteReplacement(
                  files.size() == 1 ? "at " + files.get(0) + ":" + place.group(2) : place.group());
            });
  }
}
