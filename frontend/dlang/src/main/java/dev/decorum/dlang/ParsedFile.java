package dev.decorum.dlang;

import dev.decorum.dlang.syntax.Limits;
import dev.decorum.dlang.syntax.SourceFiles;
import dev.decorum.dlang.syntax.SourceParser;
import dev.decorum.dlang.syntax.SyntaxError;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file's syntax, or else the mistake at the position {@code at} that keeps it from having any.
 */
record ParsedFile(
    SourceFiles.File file, SourceParser.@Nullable ParsedModule syntax, int at, String mistake) {
  static final String UNREADABLE = "cannot read this file; check its permissions";

  /** Reads a file, and returns the work of parsing it. */
  static Supplier<ParsedFile> open(Path path, boolean own, SourceFiles files) {
    ParsedFile refused;
    try {
      if (Files.size(path) <= Limits.FILE_BYTES) {
        String text = SourceText.read(path).normalized();
        SourceFiles.File file = files.add(path, text, own);
        return () -> parse(text, file);
      }
      refused =
          refused(
              path,
              own,
              files,
              "this file is larger than "
                  + (Limits.FILE_BYTES >> 20)
                  + " MiB; split or exclude it");
    } catch (IOException unreadable) {
      refused = refused(path, own, files, UNREADABLE);
    }
    ParsedFile result = refused;
    return () -> result;
  }

  static ParsedFile parse(String text, SourceFiles.File file) {
    try {
      return new ParsedFile(file, SourceParser.module(text, file), 0, "");
    } catch (SyntaxError error) {
      return new ParsedFile(
          file, null, file.base() + error.offset(), String.valueOf(error.getMessage()));
    }
  }

  private static ParsedFile refused(Path path, boolean own, SourceFiles files, String why) {
    SourceFiles.File file = files.add(path, "", own);
    return new ParsedFile(file, null, file.base(), why);
  }
}
