package dev.decorum.clang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Unit;
import dev.decorum.facts.UnitFacts;
import dev.decorum.facts.Workplace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * The facts that compiles under {@code decorum cc} have left, in the files that {@code
 * plugin/BuildFacts.h} describes. One that is stale, damaged or from another plugin is passed over.
 */
final class BuildFacts {
  private static final Pattern FILE_NAME = Pattern.compile("llvmcache-(\\d+)-\\d+");
  private static final long MAX_BYTES = 1 << 30;

  /** What a compile saw, and the files that it depended on. */
  record Kept(UnitFacts facts, Inputs inputs) {}

  private final Map<String, List<Path>> filesBySource = new HashMap<>();
  private final Map<String, String> stamps = new ConcurrentHashMap<>();

  BuildFacts(Workplace workplace) {
    Path folder = folderIn(workplace);
    String[] names = folder.toFile().list();
    for (String name : names == null ? List.<String>of() : List.of(names)) {
      Matcher parts = FILE_NAME.matcher(name);
      if (parts.matches()) {
        filesBySource
            .computeIfAbsent(parts.group(1), key -> new ArrayList<>())
            .add(folder.resolve(name));
      }
    }
  }

  static Path folderIn(Workplace workplace) {
    return workplace.tools().resolveSibling("built");
  }

  /** Finds what {@code plugin} kept of this very unit, with its files as they are now. */
  Optional<Kept> find(Unit unit, Plugin plugin) {
    CRC32 source = new CRC32();
    source.update(FileNames.real(unit.name()).toString().getBytes(UTF_8));
    for (Path file : filesBySource.getOrDefault(Long.toString(source.getValue()), List.of())) {
      try {
        Optional<Kept> kept =
            Files.size(file) > MAX_BYTES
                ? Optional.empty()
                : new Entry(Files.readAllBytes(file)).keptOf(unit, plugin);
        if (kept.isPresent()) {
          return kept;
        }
      } catch (IOException | InputException | InvalidPathException unusable) {
        // The unit is parsed instead.
      }
    }
    return Optional.empty();
  }

  /** Unlike the time of the last modification, neither part can be set back. */
  private String stampOf(String file) {
    return stamps.computeIfAbsent(
        file,
        unused -> {
          try {
            Map<String, Object> status = Files.readAttributes(Path.of(file), "unix:ino,ctime");
            return status.get("ctime") instanceof FileTime changed
                    && status.get("ino") instanceof Long inode
                ? Long.toUnsignedString(inode) + " " + changed.to(NANOSECONDS)
                : "";
          } catch (IOException absent) {
            return "";
          }
        });
  }

  private static Set<String> searchVariables() {
    Set<String> settings = new HashSet<>();
    for (String name : Child.SEARCH_VARIABLES) {
      Optional.ofNullable(System.getenv(name)).ifPresent(value -> settings.add(name + "=" + value));
    }
    return settings;
  }

  /** One file. */
  private final class Entry {
    private final byte[] bytes;
    private final Inputs inputs = new Inputs();
    private final List<String> command = new ArrayList<>();
    private final Set<String> variables = new HashSet<>();
    private String pluginName = "";
    private String directory = "/";
    private String checksum = "";
    private String lastRead = "";
    private boolean isCurrent = true;

    Entry(byte[] bytes) {
      this.bytes = bytes;
    }

    Optional<Kept> keptOf(Unit unit, Plugin plugin) {
      int start = 0;
      int checkedFrom = 0;
      for (int end = 0; end < bytes.length && isCurrent && !inputs.isComplete(); end++) {
        if (bytes[end] == 0 && end > start) {
          accept((char) bytes[start], new String(bytes, start + 1, end - start - 1, UTF_8));
          checkedFrom = start == 0 ? end + 1 : checkedFrom;
          start = end + 1;
        }
      }
      boolean fits =
          isCurrent
              && inputs.isComplete()
              && isIntactFrom(checkedFrom)
              && pluginName.equals(plugin.fileName())
              && variables.equals(searchVariables())
              && compiled(unit);
      return fits
          ? Optional.of(
              new Kept(new UnitFacts(Arrays.copyOfRange(bytes, start, bytes.length)), inputs))
          : Optional.empty();
    }

    private void accept(char kind, String text) {
      switch (kind) {
        case 'C' -> checksum = text;
        case 'K' -> pluginName = text;
        case 'D' -> directory = text;
        case 'W' -> command.add(text);
        case 'E' -> variables.add(text);
        case 'R' -> lastRead = text;
        case 'T' -> isCurrent = stampOf(lastRead).equals(text);
        case 'A' -> isCurrent = stampOf(text).isEmpty();
        default -> {}
      }
      inputs.accept(kind, text);
    }

    private boolean isIntactFrom(int start) {
      CRC32 content = new CRC32();
      content.update(bytes, start, bytes.length - start);
      return checksum.equals(Long.toString(content.getValue()));
    }

    private boolean compiled(Unit unit) {
      return !command.isEmpty()
          && new BuildCommand(command, Path.of(directory))
              .units().stream().map(Planner::identityOf).anyMatch(Planner.identityOf(unit)::equals);
    }
  }
}
