package dev.decorum.clang;

import dev.decorum.facts.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Asks clang which header one of its precompiled files was made from. */
final class OriginalHeaders {
  private static final String INPUT = "  Input file: ";
  private static final Duration TIME_LIMIT = Duration.ofMinutes(1);
  private static final long MEMORY_LIMIT = 4L << 30;

  private final String clang;
  private final Map<Path, Optional<Path>> known = new HashMap<>();

  OriginalHeaders(String clang) {
    this.clang = clang;
  }

  /** Returns nothing if the file is missing or another compiler's, or its header is gone. */
  Optional<Path> of(Path precompiled) {
    return Files.isRegularFile(precompiled)
        ? known.computeIfAbsent(precompiled, this::ask)
        : Optional.empty();
  }

  private Optional<Path> ask(Path precompiled) {
    List<String> command =
        List.of(
            Clang.find(clang).executable().toString(),
            "--no-default-config",
            "-fno-crash-diagnostics",
            "-module-file-info",
            "-xast",
            precompiled.toString());
    List<String> inputs = new ArrayList<>();
    try (Scratch scratch = new Scratch()) {
      new Child(scratch.folder(), TIME_LIMIT, MEMORY_LIMIT)
          .run(
              command,
              scratch.folder(),
              '\n',
              line -> {
                if (line.startsWith(INPUT)) {
                  inputs.add(line.substring(INPUT.length()));
                }
                return inputs.isEmpty();
              });

    } catch (IOException unreadable) {
      return Optional.empty();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
    // The main file is listed first.
    return inputs.stream().findFirst().map(Path::of).filter(Files::isRegularFile);
  }
}
