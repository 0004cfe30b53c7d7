package dev.decorum.cli;

import static java.util.Objects.requireNonNull;

import dev.decorum.analysis.Globs;
import dev.decorum.analysis.Spelling;
import dev.decorum.analysis.TextFiles;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/**
 * The options that a project keeps in {@code decorum.toml}. A checkout is not trusted, so no key
 * names a program to run or a place to write.
 */
final class ProjectFile {
  static final ProjectFile NONE = new ProjectFile(Path.of("/"), Map.of());

  private static final String NAME = "decorum.toml";
  private static final long VERSION = 1;
  private static final int MAX_MEBIBYTES = 1;
  private static final Set<String> SWITCHES = Set.of("precise");
  private static final Set<String> TEXTS = Set.of("build", "baseline", "fail-on");
  private static final Set<String> LISTS =
      Set.of(
          "paths",
          "include",
          "exclude",
          "compiler-flags",
          "compat",
          "enable",
          "disable",
          "rules",
          "models",
          "d-version",
          "d-defaults",
          "d-import",
          "swift-define");
  private static final Map<String, List<String>> CHOICES =
      Map.of("compat", List.of("clang", "dmd"), "fail-on", List.of("error", "warning", "never"));

  /** The values of one key, and {@code file:line:column} for messages. */
  private record Setting(List<String> values, String place) {}

  private final Path folder;
  private final Map<String, Setting> settings;

  private ProjectFile(Path folder, Map<String, Setting> settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /** Looks in {@code directory} and above it, as far as the root of its repository. */
  static Optional<Path> find(Path directory) {
    for (Path folder = directory; folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(NAME))) {
        return Optional.of(folder.resolve(NAME));
      }
      if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return Optional.empty();
  }

  static ProjectFile read(Path file) throws IOException {
    return parse(file, TextFiles.read(file, "project file", MAX_MEBIBYTES));
  }

  static ProjectFile parse(Path file, String text) {
    TomlParseResult toml = Toml.parse(text);
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new InputException(
          place(file, error.position()) + ": this is not valid TOML: " + error.getMessage());
    }
    requireVersion(file, toml);
    Map<String, Setting> settings = new HashMap<>();
    for (String key : new TreeSet<>(toml.keySet())) {
      if (!key.equals("version")) {
        String place = place(file, requireNonNull(toml.inputPositionOf(List.of(key))));
        List<String> values = valuesOf(place, key, requireNonNull(toml.get(List.of(key))));
        values.forEach(value -> requireValid(place, key, value));
        settings.put(key, new Setting(values, place));
      }
    }
    return new ProjectFile(requireNonNull(file.getParent()), settings);
  }

  /** Returns a key's values. A switch that is on has one, which is empty. */
  List<String> values(String key) {
    Setting setting = settings.get(key);
    return setting == null ? List.of() : setting.values;
  }

  /** Returns a key's values as paths, which start from the file's own folder. */
  List<Path> paths(String key) {
    return values(key).stream().map(value -> folder.resolve(value).normalize()).toList();
  }

  Globs globs(String key) {
    Globs globs = Globs.NONE;
    for (String pattern : values(key)) {
      try {
        globs = globs.with(folder, pattern);
      } catch (InputException malformed) {
        throw new InputException(placeOf(key) + ": " + malformed.getMessage(), malformed);
      }
    }
    return globs;
  }

  Path folder() {
    return folder;
  }

  /** Returns where a key that is present stands. */
  String placeOf(String key) {
    return requireNonNull(settings.get(key)).place;
  }

  private static void requireVersion(Path file, TomlParseResult toml) {
    TomlPosition position = toml.inputPositionOf("version");
    String place = position == null ? file + ":1:1" : place(file, position);
    if (!(toml.get("version") instanceof Long version) || version < VERSION) {
      throw new InputException(place + ": a project file needs the line 'version = 1'");
    }
    if (version > VERSION) {
      throw new InputException(
          place + ": this project file has version " + version + "; upgrade Decorum to read it");
    }
  }

  private static List<String> valuesOf(String place, String key, Object value) {
    if (SWITCHES.contains(key)) {
      if (value instanceof Boolean on) {
        return on ? List.of("") : List.of();
      }
      throw new InputException(place + ": '" + key + "' takes true or false");
    }
    if (!TEXTS.contains(key) && !LISTS.contains(key)) {
      Set<String> known = new TreeSet<>(LISTS);
      known.addAll(TEXTS);
      known.addAll(SWITCHES);
      String all = "the keys are " + String.join(", ", known);
      throw new InputException(
          place + ": unknown key '" + key + "'" + Spelling.advice(key, known, all));
    }
    boolean isList = LISTS.contains(key);
    List<String> values = new ArrayList<>();
    for (Object item : isList && value instanceof TomlArray all ? all.toList() : List.of(value)) {
      if (!(item instanceof String text) || text.indexOf('\0') >= 0) {
        throw new InputException(
            place + ": '" + key + "' takes " + (isList ? "a list of strings" : "a string"));
      }
      values.add(text);
    }
    return values;
  }

  private static void requireValid(String place, String key, String value) {
    List<String> choices = CHOICES.get(key);
    if (choices != null && !choices.contains(value)) {
      throw new InputException(
          place
              + ": '"
              + key
              + "' cannot be '"
              + value
              + "'"
              + Spelling.advice(value, choices, "write " + String.join(" or ", choices)));
    }
  }

  private static String place(Path file, TomlPosition position) {
    return file + ":" + position.line() + ":" + position.column();
  }
}
