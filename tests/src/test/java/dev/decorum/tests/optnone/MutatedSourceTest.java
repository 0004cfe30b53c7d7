package dev.decorum.tests.optnone;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.facts.SourceText;
import dev.decorum.tests.Decorum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged C++, with directives in any place, neither crashes nor hangs the plugin and the rules.
 */
class MutatedSourceTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 120);
  private static final List<String> PIECES =
      List.of(
          "\n#pragma clang optnone on\n",
          "\n#pragma clang optnone off\n",
          "\n#pragma clang optimize ",
          "\n#pragma GCC optimize(",
          "\n#pragma GCC pop_options\n",
          " _Pragma(\"clang optnone on\") ",
          " __pragma(optimize(\"\", off)) ",
          " [[clang::nonblocking]] ",
          " template <class T> ",
          "{",
          "}",
          "(",
          "\"",
          "\\\n",
          "\0");

  @Test
  void everyMutantIsAnalyzedOrGetsACompileError(@TempDir Path folder) throws IOException {
    List<Path> samples;
    try (Stream<Path> files = Files.list(Decorum.HOME.resolve("tests/cases/optnone"))) {
      samples = files.filter(file -> file.toString().endsWith(".cpp")).sorted().toList();
    }
    Random random = new Random(1);
    Decorum decorum = Decorum.in(folder);
    for (int i = 0; i < MUTANTS; i++) {
      String sample = SourceText.read(samples.get(i % samples.size())).text();
      decorum.write("mutant" + i + ".cpp", mutated(sample, random));
    }

    JsonNode report = run(decorum, "check");

    assertThat(report.at("/units/total").asInt()).isEqualTo(MUTANTS);
    assertThat(report.at("/units/failed").asInt()).isBetween(1, MUTANTS - 1);
    assertThat(report.findValuesAsText("rule"))
        .contains("optnone-in-function", "optnone-malformed");
    assertThat(report.findValuesAsText("message")).noneMatch(text -> text.contains("to reproduce"));
    assertThat(run(decorum, "query", "broken_invariant").get("answers")).isEmpty();
  }

  private static String mutated(String sample, Random random) {
    List<String> words = new ArrayList<>(List.of(sample.replaceAll("//.*", "").split("\\b", -1)));
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(4)) {
        case 0 -> words.remove(at);
        case 1 -> words.set(at, words.get(random.nextInt(words.size())));
        default -> words.add(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return String.join("", words);
  }

  private static JsonNode run(Decorum decorum, String... command) {
    String options =
        "--format json --cache-dir .cache --time-limit 60 -- -std=c++20 -fms-extensions";
    return decorum
        .run(Stream.concat(Stream.of(command), Stream.of(options.split(" "))).toList())
        .json();
  }
}
