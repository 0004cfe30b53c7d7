package dev.decorum.datalog.syntax;

import dev.decorum.datalog.Diagnostic;
import dev.decorum.datalog.Location;
import dev.decorum.datalog.util.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that one load has read, and has looked for in vain. The same sources give the same program.
 */
public final class Sources {
  public static final int MAX_FILE_BYTES = 64 << 20;

  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final Set<Path> missing = new LinkedHashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String[]> lines = new HashMap<>();

  /** Reads a file, or one byte more than {@link #MAX_FILE_BYTES} of it. */
  public byte[] read(Path file) throws IOException {
    byte[] bytes = files.get(file);
    if (bytes == null) {
      try (InputStream in = Files.newInputStream(file)) {
        bytes = in.readNBytes(MAX_FILE_BYTES + 1);
      }
      files.put(file, bytes);
    }
    return bytes;
  }

  public boolean exists(Path file) {
    boolean found = Files.isRegularFile(file);
    if (!found) {
      missing.add(file);
    }
    return found;
  }

  public void addText(String name, String text) {
    texts.put(name, text);
  }

  public Map<Path, byte[]> contents() {
    return files;
  }

  public Set<Path> missing() {
    return missing;
  }

  /** Returns the absolute paths of the files that were read. */
  public List<Path> files() {
    Set<Path> distinct = new LinkedHashSet<>();
    for (Path file : files.keySet()) {
      distinct.add(file.toAbsolutePath().normalize());
    }
    return new ArrayList<>(distinct);
  }

  /** Returns a message with the line that {@code at} lies in. */
  public synchronized Diagnostic diagnostic(
      Diagnostic.Severity severity, Location at, String message, String remedy) {
    String[] all = lines.get(at.file());
    if (all == null) {
      all = textOf(at.file()).split("\n", -1);
      lines.put(at.file(), all);
    }
    String line = at.line() >= 1 && at.line() <= all.length ? all[at.line() - 1] : "";
    return new Diagnostic(severity, at, line, message, remedy);
  }

  private String textOf(String name) {
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (file.getKey().toString().equals(name)) {
        return Encodings.decodeFile(file.getValue());
      }
    }
    return texts.getOrDefault(name, "");
  }
}
