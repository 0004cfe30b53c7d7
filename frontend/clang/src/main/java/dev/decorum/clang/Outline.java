package dev.decorum.clang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A rough reading of a file's directives. It only guides the choice of shared headers; what clang
 * itself observes decides whether a unit may use one.
 *
 * @param guarded whether it has an include guard or {@code #pragma once}
 * @param opening the unconditional includes that stand before any code or macro
 * @param afterMacros those that follow macros of the user's own, but still stand before any code
 */
record Outline(
    long bytes,
    boolean guarded,
    List<Include> opening,
    List<Include> afterMacros,
    List<Include> includes) {
  private static final long MAX_BYTES = 16 << 20;
  private static final Outline EMPTY = new Outline(0, false, List.of(), List.of(), List.of());

  record Include(String name, boolean quoted) {}

  static Outline of(Path file) {
    try {
      long size = Files.size(file);
      return size > MAX_BYTES || !Files.isRegularFile(file)
          ? EMPTY
          : of(new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException unreadable) {
      return EMPTY;
    }
  }

  static Outline of(String text) {
    Reader reader = new Reader(text);
    reader.readOpening();
    reader.readRest();
    return new Outline(
        text.length(), reader.guarded, reader.opening, reader.afterMacros, reader.includes);
  }

  private static final class Reader {
    final List<Include> opening = new ArrayList<>();
    final List<Include> afterMacros = new ArrayList<>();
    final List<Include> includes = new ArrayList<>();
    boolean guarded;

    private final String text;
    private int at;
    private boolean hasMacros;

    Reader(String text) {
      this.text = text;
    }

    void readOpening() {
      int depth = 0;
      String guard = "";
      for (boolean first = true; skipBlanks() && text.charAt(at) == '#'; first = false) {
        at++;
        switch (word()) {
          case "include", "import" -> readInclude(depth == 0);
          case "if", "ifdef", "ifndef" -> {
            guard = first ? macroTested() : "";
            depth++;
          }
          case "endif" -> depth--;
          case "pragma" -> guarded |= word().equals("once");
          case "define", "undef" -> {
            String macro = word();
            if (!guard.isEmpty() && macro.equals(guard)) {
              guarded = true;
              guard = "";
              depth--;
            } else if (depth == 0 && StandardHeaders.mayHeed(macro)) {
              return;
            } else {
              hasMacros = true;
            }
          }
          default -> {}
        }
        skipLine();
      }
    }

    void readRest() {
      for (at = text.indexOf('#', at); at >= 0; at = text.indexOf('#', at)) {
        at++;
        if (word().equals("include")) {
          readInclude(false);
        }
      }
    }

    private void readInclude(boolean inOpening) {
      skipSpaces();
      boolean quoted = text.startsWith("\"", at);
      if (!quoted && !text.startsWith("<", at)) {
        return;
      }
      int start = ++at;
      while (at < text.length() && "\">\n\0".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      Include include = new Include(text.substring(start, at), quoted);
      includes.add(include);
      if (inOpening) {
        (hasMacros ? afterMacros : opening).add(include);
      }
    }

    /** Reads the macro of {@code #ifndef X} or {@code #if !defined(X)}. */
    private String macroTested() {
      String macro = word();
      return macro.equals("defined") ? word() : macro;
    }

    private String word() {
      skipSpaces();
      int start = at;
      while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
        at++;
      }
      return text.substring(start, at);
    }

    private void skipSpaces() {
      while (at < text.length() && " \t!(".indexOf(text.charAt(at)) >= 0) {
        at++;
      }
    }

    /** Skips white space and comments, and returns whether text is left. */
    private boolean skipBlanks() {
      while (at < text.length()) {
        if (text.startsWith("//", at)) {
          skipPast("\n");
        } else if (text.startsWith("/*", at)) {
          skipPast("*/");
        } else if (text.charAt(at) <= ' ' || text.charAt(at) == '\uFEFF') {
          at++;
        } else {
          return true;
        }
      }
      return false;
    }

    private void skipLine() {
      while (at < text.length() && text.charAt(at) != '\n') {
        if (text.startsWith("/*", at)) {
          skipPast("*/");
        } else if (text.startsWith("\\\n", at) || text.startsWith("\\\r\n", at)) {
          skipPast("\n");
        } else {
          at++;
        }
      }
    }

    private void skipPast(String end) {
      int found = text.indexOf(end, at);
      at = found < 0 ? text.length() : found + end.length();
    }
  }
}
