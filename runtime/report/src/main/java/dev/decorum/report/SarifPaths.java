package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decorum.facts.FileNames;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names files as code scanning does: from the root of the repository, and past symbolic links. */
final class SarifPaths {
  private final Path workingDirectory;
  private final Path root;
  private final Map<String, String> uris = new HashMap<>();

  /** Takes the repository around the working directory, unless the findings lie in another. */
  SarifPaths(Path workingDirectory, List<String> filesWithFindings) {
    this.workingDirectory = real(workingDirectory);
    List<Path> files =
        filesWithFindings.stream().map(this::resolve).flatMap(Optional::stream).toList();
    root =
        Repository.rootAround(this.workingDirectory)
            .filter(repository -> files.stream().anyMatch(file -> file.startsWith(repository)))
            .or(
                () ->
                    files.stream()
                        .map(Repository::rootAround)
                        .flatMap(Optional::stream)
                        .findFirst())
            .orElse(this.workingDirectory);
  }

  /** Returns a relative reference, or a {@code file:} URI for what lies outside the repository. */
  String uri(String file) {
    return uris.computeIfAbsent(
        file, unused -> resolve(file).map(this::uri).orElseGet(() -> encoded(file)));
  }

  private String uri(Path file) {
    if (!file.startsWith(root)) {
      return "file://" + encoded(file.toString());
    }
    return file.equals(root) ? "." : encoded(root.relativize(file).toString());
  }

  private Optional<Path> resolve(String file) {
    try {
      return Optional.of(real(workingDirectory.resolve(file)));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  private static Path real(Path path) {
    return FileNames.real(path).normalize();
  }

  private static String encoded(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte unit : path.getBytes(UTF_8)) {
      if (unit > 0 && (Character.isLetterOrDigit(unit) || "/-._~".indexOf(unit) >= 0)) {
        encoded.append((char) unit);
      } else {
        encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
      }
    }
    return encoded.toString();
  }
}
