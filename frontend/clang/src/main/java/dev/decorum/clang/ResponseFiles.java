package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Replaces each {@code @FILE} of one command with the words in that file. */
final class ResponseFiles {
  static final int MAX_DEPTH = 16;
  static final long MAX_BYTES = 16 << 20;

  /** What opening a file counts as, so that many tiny files reach the limit too. */
  private static final long BYTES_PER_FILE = 4096;

  private final Path directory;
  private final Log log;
  private final List<String> words = new ArrayList<>();
  private long bytes;

  private ResponseFiles(Path directory, Log log) {
    this.directory = directory;
    this.log = log;
  }

  static List<String> expand(List<String> command, Path directory, Log log) {
    ResponseFiles files = new ResponseFiles(directory, log);
    files.add(command, 0);
    return files.words;
  }

  private void add(List<String> more, int depth) {
    for (String word : more) {
      if (word.indexOf('\0') >= 0) {
        throw new InputException(
            "a compile command in " + directory + " holds a NUL character; generate it again");
      } else if (word.startsWith("@")) {
        add(read(directory.resolve(word.substring(1)), depth), depth + 1);
      } else {
        words.add(word);
      }
    }
  }

  private List<String> read(Path file, int depth) {
    if (!Files.isRegularFile(file)) {
      String line = "the response file " + file + " is missing; build the project to make it";
      // CMake names such a map for every C++20 file, and it is empty unless modules are in use.
      if (FileNames.extensionOf(file).equals("modmap")) {
        log.detail(line);
      } else {
        log.notice(line);
      }
      return List.of();
    }
    try {
      bytes += Math.max(BYTES_PER_FILE, Files.size(file));
      if (depth >= MAX_DEPTH || bytes > MAX_BYTES) {
        throw new InputException(
            "%s: response files may nest %d deep and hold %d MiB in all; does one name itself?"
                .formatted(file, MAX_DEPTH, MAX_BYTES >> 20));
      }
      return ShellWords.split(SourceText.read(file).normalized());
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "cannot read the response file " + file + ": " + e.getMessage() + "; generate it again",
          e);
    }
  }
}
