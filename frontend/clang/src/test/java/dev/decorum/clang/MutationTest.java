package dev.decorum.clang;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.facts.InputException;
import dev.decorum.facts.Log;
import dev.decorum.facts.Request;
import dev.decorum.facts.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged input is read or refused. It never crashes or hangs a parser, and never lets a flag by.
 */
@Timeout(value = 5, unit = MINUTES)
class MutationTest {
  private static final int ROUNDS = 3000;
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          "\\",
          "@",
          "\0",
          "\n",
          " ",
          "=",
          ",",
          "[",
          "]",
          "{",
          "}",
          "-",
          "/",
          "..",
          "#",
          "/*",
          "\\u0000",
          "\\ud800",
          "é",
          " -x ",
          " -o ",
          " -include ",
          " -Xclang ",
          " -Wp,",
          " -I ",
          " -- ",
          " cl ",
          " --sysroot=",
          " -include-pch ",
          "@flags.rsp");
  private static final String DATABASE =
      """
      [{"directory": "build", "file": "../a.cpp", "output": {"x": [1]},
        "command": "ccache g++ \\"-DA=a b\\" -I../i @flags.rsp -Xclang -load -Xclang p.so -c ../a.cpp"},
       {"directory": ".", "file": "p.h", "arguments": ["cc", "-xc-header", "p.h", "-o", "p.h.gch"]},
       {"directory": ".", "file": "b.c", "arguments": ["cc", "-fplugin=p.so", "-include", "p.h", "b.c"]},
       {"directory": ".", "file": "c.c", "command": "cl /DX /I inc /FIp.h /std:c11 /c c.c"}]
      """;
  private static final String RESPONSE =
      "-isystem 'a b' -Wp,-MD,a.d --config x.cfg \\\n -include-pch p.h.gch -std=c++20 --target=arm\n";
  private static final String HEADER =
      """
      #ifndef A_H /* guard */
      #define A_H
      #include <vector> // one
      #if defined(X) \\
          && Y
      #include "b.h"
      #endif
      #pragma once
      int code;
      #include "c.h"
      #endif
      """;

  @TempDir Path folder;
  private final Random random = new Random(1);

  @Test
  void databases() throws IOException {
    assertBothReadAndRefused(() -> plan(mutate(DATABASE), RESPONSE));
  }

  @Test
  void responseFiles() throws IOException {
    assertBothReadAndRefused(() -> plan(DATABASE, mutate(RESPONSE)));
  }

  @Test
  void outlinesOfHeaders() {
    assertThat(Outline.of(HEADER).opening()).containsExactly(new Outline.Include("vector", false));
    for (int round = 0; round < ROUNDS; round++) {
      Outline outline = Outline.of(mutate(HEADER));

      assertThat(outline.includes().containsAll(outline.opening())).isTrue();
    }
  }

  @Test
  void quotedWordsSplitIntoTheSameWords() {
    for (int round = 0; round < ROUNDS; round++) {
      List<String> words = List.of(mutate("a b"), "", mutate(RESPONSE));

      assertThat(ShellWords.split(ShellWords.join(words))).isEqualTo(words);
    }
  }

  private interface Attempt {
    List<Unit> plan() throws IOException;
  }

  private static void assertBothReadAndRefused(Attempt attempt) throws IOException {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      try {
        for (Unit unit : attempt.plan()) {
          assertThat(Invocation.of(unit).allFlags())
              .allMatch(flag -> flag.startsWith("-"))
              .noneMatch(
                  flag -> flag.matches("(?s)-(fplugin|X(?!clang=-include[^-])|o|M|-config).*"));
        }
      } catch (InputException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 20);
  }

  private List<Unit> plan(String database, String response) throws IOException {
    Files.writeString(folder.resolve("compile_commands.json"), database);
    Files.writeString(
        Files.createDirectories(folder.resolve("build")).resolve("flags.rsp"), response);
    return new ClangFrontEnd()
        .plan(
            new Request(
                folder,
                List.of(),
                List.of(),
                file -> true,
                folder,
                List.of(),
                Map.of(),
                Log.SILENT));
  }

  private String mutate(String original) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(6));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
        default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
