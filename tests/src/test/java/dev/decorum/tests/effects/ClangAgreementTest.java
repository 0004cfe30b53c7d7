package dev.decorum.tests.effects;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Terminal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Differential test: {@code --compat clang} warns at exactly clang's lines and columns. */
class ClangAgreementTest {
  private static final int PROGRAMS = Integer.getInteger("decorum.programs", 60);
  private static final Pattern WARNING =
      Pattern.compile(
          "(?m)^(\\S+:\\d+:\\d+): warning: (.*) \\[-W(function-effect|perf-constraint)");

  @Test
  void agreesOnGeneratedPrograms(@TempDir Path folder) {
    Decorum decorum = Decorum.in(folder);
    List<String> files = new ArrayList<>();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      files.add("seed" + seed + ".cpp");
      decorum.write(files.get(seed), new CppProgram(seed, CppProgram.Purpose.COMPILE).asOneUnit());
    }

    Set<String> theirs = clangWarnings(folder, files);
    Set<String> ours = new TreeSet<>();
    for (JsonNode finding :
        decorum
            .run("check", "--compat=clang", "--format=json", "--no-cache", ".", "--", "-std=c++20")
            .json()
            .get("findings")) {
      ours.add(
          "%s:%s:%s %s"
              .formatted(
                  finding.get("file").asText(),
                  finding.get("line"),
                  finding.get("column"),
                  finding.get("rule").asText()));
    }

    assertThat(theirs).hasSizeGreaterThan(10 * PROGRAMS);
    assertThat(without(theirs, ours)).as("missed").isEmpty();
    assertThat(without(ours, theirs)).as("extra").isEmpty();
  }

  private static Set<String> without(Set<String> all, Set<String> removed) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(removed);
    return rest;
  }

  private static Set<String> clangWarnings(Path folder, List<String> files) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "clang++-22",
                "-std=c++20",
                "-fsyntax-only",
                "-fno-caret-diagnostics",
                "-Wfunction-effects",
                "-Wfunction-effect-redeclarations",
                "-Wperf-constraint-implies-noexcept"));
    command.addAll(files);
    Set<String> warnings = new TreeSet<>();
    for (Matcher warning = WARNING.matcher(Terminal.in(folder).errors(command)); warning.find(); ) {
      warnings.add(warning.group(1) + " " + ruleOf(warning.group(2)));
    }
    return warnings;
  }

  private static String ruleOf(String message) {
    if (message.contains("must not")) {
      return "effect-violation";
    }
    if (message.contains("type conversion")) {
      return "effect-conversion";
    }
    return message.contains("noexcept") ? "effect-noexcept" : "effect-redeclaration";
  }
}
