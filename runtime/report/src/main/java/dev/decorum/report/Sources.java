package dev.decorum.report;

import dev.decorum.facts.Digest;
import dev.decorum.facts.Position;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that positions point into: their lines, and their paths as reports show them. */
public final class Sources {
  private static final long LARGEST_FILE = 64L << 20;
  private static final long CACHED_CHARACTERS = 256L << 20;

  private final Path workingDirectory;
  private final String prefix;
  private final Map<String, List<String>> recentlyRead = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, String> shownPaths = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();
  private long cachedCharacters;

  public Sources(Path workingDirectory) {
    this.workingDirectory = workingDirectory.toAbsolutePath().normalize();
    String folder = this.workingDirectory.toString();
    prefix = folder.endsWith("/") ? folder : folder + "/";
  }

  /** Returns a path relative to the working directory if it lies under that, else unchanged. */
  public String shown(String file) {
    String shown = shownPaths.get(file);
    if (shown == null) {
      shown = file.startsWith(prefix) ? file.substring(prefix.length()) : file;
      shownPaths.put(file, shown);
    }
    return shown;
  }

  /** Returns {@code file:line:column}, without the parts that are not known. */
  public String shown(Position position) {
    if (position.line() < 1) {
      return shown(position.file());
    }
    String place = shown(position.file()) + ":" + position.line();
    return position.column() < 1 ? place : place + ":" + position.column();
  }

  Path workingDirectory() {
    return workingDirectory;
  }

  Optional<String> line(String file, int number) {
    List<String> lines = lines(file);
    return number < 1 || number > lines.size()
        ? Optional.empty()
        : Optional.of(lines.get(number - 1));
  }

  /** Returns no lines for a file that cannot be read: a report then only loses its snippets. */
  List<String> lines(String file) {
    List<String> lines = recentlyRead.get(file);
    if (lines == null) {
      lines = read(file);
      Iterator<List<String>> oldest = recentlyRead.values().iterator();
      while (cachedCharacters > CACHED_CHARACTERS) {
        cachedCharacters -= size(oldest.next());
        oldest.remove();
      }
      recentlyRead.put(file, lines);
      cachedCharacters += size(lines);
    }
    return lines;
  }

  /** Returns the digest of the content that {@link #lines} last found in a file. */
  String digestAsRead(String file) {
    return digests.getOrDefault(file, "");
  }

  String digestNow(String file) {
    return new Digest().add(bytesOf(file)).hex();
  }

  static String baseName(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  private List<String> read(String file) {
    byte[] bytes = bytesOf(file);
    digests.put(file, new Digest().add(bytes).hex());
    return SourceText.decode(bytes).legible().lines().toList();
  }

  private byte[] bytesOf(String file) {
    try {
      Path path = workingDirectory.resolve(file);
      if (!Files.isRegularFile(path) || Files.size(path) > LARGEST_FILE) {
        return new byte[0];
      }
      return Files.readAllBytes(path);
    } catch (IOException | InvalidPathException unreadable) {
      return new byte[0];
    }
  }

  private static long size(List<String> lines) {
    int overheadOfString = 48;
    return lines.stream().mapToLong(line -> line.length() + overheadOfString).sum();
  }
}
