package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Shared headers change no answer. Each folder of {@code tests/hazards} holds a header and units
 * for which putting that header first would give another answer, and marks each violation with
 * "//!". A header that no unit may share is in a folder whose name starts with "unshared".
 */
class SharedHeadersTest {
  private static final Path HAZARDS = Decorum.HOME.resolve("tests/hazards");

  /** So many ordinary units open with the header that sharing it is worth planning. */
  private static final int BYSTANDERS = 3;

  @TempDir Path folder;

  static List<String> hazards() throws IOException {
    try (Stream<Path> folders = Files.list(HAZARDS)) {
      return folders.map(each -> each.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("hazards")
  void answersAreThoseOfAPlainParse(String hazard) throws IOException {
    List<String> expected = copy(hazard);

    Outcome shared = run("shared", "check", "--verbose");
    Outcome plain = run("plain", "check", "--no-shared-headers");

    assertThat(shared.err())
        .contains(hazard.startsWith("unshared") ? ": not sharing " : ": sharing ");
    assertThat(shared.findings().stream().filter(each -> each.endsWith("violation")).distinct())
        .as(shared.err())
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(shared.out()).isEqualTo(plain.out());
    assertThat(run("shared", "attributes").out()).isEqualTo(run("plain", "attributes").out());
    assertThat(run("shared", "check", "--compat", "clang").out())
        .isEqualTo(run("plain", "check", "--compat", "clang").out());
  }

  @Test
  void anEditToASharedHeaderReachesEveryCachedUnit() throws IOException {
    copy("later-declarations");
    Outcome before = run("cache", "check", "--verbose");
    Files.writeString(
        folder.resolve("common.h"),
        Files.readString(folder.resolve("common.h")) + "static void added() RT { new int; }\n");

    Outcome after = run("cache", "check");

    assertThat(before.err()).contains(": sharing ");
    assertThat(Workspace.units(after, "cached")).isZero();
    assertThat(after.findings()).hasSize(before.findings().size() + 1);
  }

  @Test
  void unitsThatCannotShareAHeaderStillShareItsStandardOnes() throws IOException {
    copy("macros");
    for (int i = 0; i < 6; i++) {
      Files.copy(folder.resolve("defined-by-a-header.cpp"), folder.resolve("copy" + i + ".cpp"));
    }

    Outcome shared = run("shared", "check", "--verbose");

    assertThat(shared.err())
        .contains("copy5.cpp cannot share \"", ": sharing <initializer_list> <new> among")
        .doesNotContain("copy5.cpp cannot share <");
    assertThat(shared.out()).isEqualTo(run("plain", "check", "--no-shared-headers").out());
  }

  @Test
  void unitsMayIncludeTheStandardHeadersInAnyOrder() {
    List<String> lines = List.of("#include <new>\n", "#include <initializer_list>\n");
    for (int i = 0; i < 4; i++) {
      Decorum.in(folder)
          .write(i + ".cpp", "#define OWN\n" + lines.get(i % 2) + lines.get(1 - i % 2));
    }

    assertThat(run("shared", "check", "--verbose").err())
        .contains("among 4 units")
        .doesNotContain("cannot share");
  }

  @Test
  void membersAndParametersAreNoReasonToKeepAnOrder() throws IOException {
    copy("names-in-namespaces");
    Decorum.in(folder)
        .write(
            "inner.h",
            """
            #pragma once
            template <class choose> struct Pair {
              Pair(choose Voice) : pick(Voice.pick) {}
              typename choose::Voice pick;
            };
            """)
        .write("inner.cpp", "#include \"inner.h\"\n#include \"common.h\"\n");

    assertThat(run("shared", "check", "--verbose").err())
        .contains("among 6 units")
        .doesNotContain("inner.cpp cannot share");
  }

  private List<String> copy(String hazard) throws IOException {
    Decorum decorum = Decorum.in(folder);
    List<String> marked = new ArrayList<>();
    for (Path file : Workspace.filesIn(HAZARDS.resolve(hazard))) {
      String name = HAZARDS.resolve(hazard).relativize(file).toString();
      decorum.write(name, Files.readString(file));
      List<String> lines = Files.readAllLines(file);
      IntStream.range(0, lines.size())
          .filter(i -> lines.get(i).endsWith("//!"))
          .forEach(i -> marked.add(name + ":" + (i + 1) + " effect-violation"));
    }
    for (int i = 0; i < BYSTANDERS; i++) {
      decorum.write("bystander" + i + ".cpp", "#include \"common.h\"\n");
    }
    return marked;
  }

  private Outcome run(String cache, String... words) {
    List<String> command = new ArrayList<>(List.of(words));
    // With more jobs, a unit that starts while the header is being built would do without it.
    command.addAll(List.of("--cache-dir", "." + cache, "--format", "json", "-j", "1"));
    command.addAll(List.of("--", "-DRT=noexcept [[clang::nonblocking]]"));
    return Decorum.in(folder).run(command);
  }
}
