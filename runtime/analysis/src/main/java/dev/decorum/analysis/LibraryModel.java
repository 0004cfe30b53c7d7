package dev.decorum.analysis;

import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a model file, which becomes a {@code library_model} fact.
 *
 * <pre>
 * decorum-models 1
 * # A comment.
 * [blocks] waits for another thread
 * pthread_join, std::thread::join, sem_*
 * </pre>
 */
record LibraryModel(String name, String verdict, String reason, int rank) {
  private static final String FORMAT = "decorum-models";
  private static final String VERSION = "1";
  private static final int MAX_MEBIBYTES = 16;
  private static final List<String> VERDICTS = List.of("allocates", "blocks", "safe");

  private record Heading(String verdict, String reason) {}

  /** Reads the packs' models at rank 0, and then each of the user's files at the next rank. */
  static List<LibraryModel> readAll(RuleFiles rules) throws IOException {
    List<LibraryModel> models = new ArrayList<>();
    for (Path file : rules.builtInModels()) {
      models.addAll(read(file, 0));
    }
    for (int i = 0; i < rules.userModels().size(); i++) {
      models.addAll(read(rules.userModels().get(i), i + 1));
    }
    return models;
  }

  private static List<LibraryModel> read(Path file, int rank) throws IOException {
    return parse(file.toString(), TextFiles.read(file, "model file", MAX_MEBIBYTES), rank);
  }

  static List<LibraryModel> parse(String file, String text, int rank) {
    List<LibraryModel> models = new ArrayList<>();
    boolean versioned = false;
    @Nullable Heading heading = null;
    // Text that is copied from a web page has no-break spaces.
    String[] lines = text.replace('\u00A0', ' ').split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String place = file + ":" + (i + 1) + ": ";
      if (!versioned) {
        checkVersion(place, line);
        versioned = true;
      } else if (line.startsWith("[")) {
        heading = heading(place, line);
      } else if (heading == null) {
        throw new InputException(
            place + "these names have no heading; put one above them, such as '[safe] why'");
      } else {
        for (String name : namesIn(line)) {
          models.add(new LibraryModel(name, heading.verdict, heading.reason, rank));
        }
      }
    }
    if (!versioned) {
      checkVersion(file + ":1: ", "");
    }
    return models;
  }

  private static void checkVersion(String place, String line) {
    String version = line.startsWith(FORMAT) ? line.substring(FORMAT.length()).strip() : "";
    if (version.equals(VERSION)) {
      return;
    }
    throw new InputException(
        version.matches("[1-9][0-9]*")
            ? place + "this model file has version " + version + "; upgrade Decorum to read it"
            : place + "a model file starts with the line '" + FORMAT + " " + VERSION + "'");
  }

  private static Heading heading(String place, String line) {
    int close = line.indexOf(']');
    if (close < 0) {
      throw new InputException(place + "this heading lacks its ']'; write '[blocks] why'");
    }
    String verdict = line.substring(1, close).strip();
    if (!VERDICTS.contains(verdict)) {
      throw new InputException(
          place
              + "unknown verdict '"
              + verdict
              + "'"
              + Spelling.advice(verdict, VERDICTS, "write [blocks], [allocates] or [safe]"));
    }
    String reason = line.substring(close + 1).strip();
    if (reason.isEmpty()) {
      throw new InputException(place + "this heading gives no reason; write one after the ']'");
    }
    return new Heading(verdict, reason);
  }

  /** A comma parts names unless it stands in template arguments or names the comma operator. */
  private static List<String> namesIn(String line) {
    List<String> names = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ',';
      boolean operator = line.startsWith("operator", i - "operator".length()) && i < line.length();
      if (c == '<' && !operator && i > 0 && Character.isJavaIdentifierPart(line.charAt(i - 1))) {
        depth++;
      } else if (c == '>' && depth > 0) {
        depth--;
      } else if (c == ',' && !operator && (depth == 0 || i == line.length())) {
        String name = line.substring(start, i).strip();
        if (!name.isEmpty()) {
          names.add(name);
        }
        start = i + 1;
      }
    }
    return names;
  }
}
