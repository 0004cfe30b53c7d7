package dev.decorum.clang;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a {@code compile_commands.json}. */
final class CompilationDatabase {
  static final long MAX_BYTES = 1 << 30;
  static final int MAX_DEPTH = 32;
  static final int MAX_STRING = 16 << 20;

  private static final String WAY_OUT =
      "; generate it with cmake -DCMAKE_EXPORT_COMPILE_COMMANDS=ON, meson setup or bear -- make";

  /** One command of the build. Both paths are absolute. */
  record Entry(Path directory, Path file, List<String> command) {}

  private final Path file;
  private final JsonParser json;
  private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();

  /** Commands repeat most of their words, and a large build has millions. */
  private final Map<String, String> knownWords = new HashMap<>();

  private CompilationDatabase(Path file, JsonParser json) {
    this.file = file;
    this.json = json;
  }

  /** Returns the name of the folder, if one of the usual ones in a project holds a database. */
  static Optional<String> usualFolderIn(Path project) {
    return Stream.of(".", "build", "builddir")
        .filter(name -> Files.isRegularFile(project.resolve(name + "/compile_commands.json")))
        .findFirst();
  }

  /** Reads the database at {@code place}, which may also be the folder that holds it. */
  static List<Entry> read(Path place) {
    Path file = Files.isDirectory(place) ? place.resolve("compile_commands.json") : place;
    if (!Files.isRegularFile(file)) {
      String wayOut =
          usualFolderIn(place)
              .map(name -> "; did you mean -p " + place.resolve(name) + "?")
              .orElse(WAY_OUT);
      throw new InputException("there is no compilation database at " + file + wayOut);
    }
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(MAX_DEPTH)
            .maxStringLength(MAX_STRING)
            .build();
    // Each entry that `clang -MJ` writes ends in a comma, and clang's tools take the last one.
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(limits)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            file + " is larger than the limit of 1 GiB; split it, and check each part");
      }
      try (JsonParser json = factory.createParser(SourceText.read(file).legible())) {
        return new CompilationDatabase(file, json).readAll();
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + file + "; check its permissions", e);
    }
  }

  private List<Entry> readAll() throws IOException {
    try {
      require(json.nextToken() == JsonToken.START_ARRAY, "expected a list of compile commands");
      List<Entry> entries = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        entries.add(readEntry());
      }
      require(json.nextToken() == null, "text follows the list of compile commands");
      return entries;
    } catch (JsonProcessingException e) {
      // The rest of the library's message speaks of its own settings.
      String problem =
          e.getOriginalMessage().split(" \\((?:start marker|for |not recog)|, from `", 2)[0];
      throw malformed(json.currentLocation(), problem);
    }
  }

  private Entry readEntry() throws IOException {
    require(json.currentToken() == JsonToken.START_OBJECT, "expected an entry in braces");
    JsonLocation start = json.currentTokenLocation();
    String directory = ".";
    String source = "";
    String command = "";
    List<String> arguments = List.of();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      switch (key) {
        case "directory" -> directory = text(key);
        case "file" -> source = text(key);
        case "command" -> command = text(key);
        case "arguments" -> arguments = readArguments();
        default -> json.skipChildren();
      }
    }
    if (source.isEmpty()) {
      throw malformed(start, "the entry has no \"file\"");
    }
    try {
      List<String> words = arguments.isEmpty() ? ShellWords.split(command) : arguments;
      if (words.isEmpty()) {
        throw malformed(start, "the entry has neither \"arguments\" nor a \"command\"");
      }
      if (!words.stream().allMatch(this::isText)) {
        throw malformed(start, "the entry's command holds half of a surrogate pair");
      }
      Path base = FileNames.resolve(file.resolveSibling(""), directory);
      return new Entry(base, FileNames.resolve(base, source), pooled(words));
    } catch (InvalidPathException e) {
      throw malformed(start, "the entry names an impossible path");
    } catch (IllegalArgumentException e) {
      throw malformed(start, "in the entry's command, " + e.getMessage());
    }
  }

  private List<String> readArguments() throws IOException {
    require(json.currentToken() == JsonToken.START_ARRAY, "\"arguments\" must be a list");
    List<String> words = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json.currentToken() == JsonToken.VALUE_STRING, "each argument must be a string");
      words.add(json.getText());
    }
    return words;
  }

  private boolean isText(String word) {
    return knownWords.containsKey(word) || encoder.canEncode(word);
  }

  private List<String> pooled(List<String> words) {
    return words.stream().map(word -> knownWords.computeIfAbsent(word, same -> same)).toList();
  }

  private String text(String key) throws IOException {
    require(json.currentToken() == JsonToken.VALUE_STRING, '"' + key + "\" must be a string");
    return json.getText();
  }

  private void require(boolean condition, String problem) {
    if (!condition) {
      throw malformed(json.currentTokenLocation(), problem);
    }
  }

  private InputException malformed(JsonLocation place, String problem) {
    return new InputException(
        "%s:%d:%d: malformed compilation database: %s%s"
            .formatted(
                file,
                Math.max(1, place.getLineNr()),
                Math.max(1, place.getColumnNr()),
                problem,
                WAY_OUT));
  }
}
