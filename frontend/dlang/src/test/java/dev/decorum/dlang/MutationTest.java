package dev.decorum.dlang;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.dlang.dub.DubPackage;
import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages sources and recipes at random. {@code -Dmutants=N} and {@code -Dseed=N} search further.
 */
class MutationTest {
  private static final Pattern PIECE = Pattern.compile("(?s)\\w+|[ \\n]+|.");
  private static final int MUTANTS = Integer.getInteger("mutants", 1000);
  private static final String JSON =
      """
      {"name": "a", "sourcePaths": ["lib"], "importPaths-posix": ["$PACKAGE_DIR/inc"],
       "excludedSourceFiles": ["lib/*_old.d"], "versions": ["Fast"],
       "dependencies": {"b": {"path": "."}, "a:c": "*", "d": "~>1.0"},
       "subPackages": ["sub", {"name": "c", "sourceFiles": ["c.d"]}],
       "configurations": [{"name": "first", "mainSourceFile": "app.d"}]}
      """;
  private static final String SDL =
      """
      name "a" // the name
      sourcePaths "lib" `more` \\
          "rest"; versions "Fast" platform="posix"
      dependency "b" path="."
      /* inline */ subPackage { name "c"; excludedSourceFiles "lib/*_old.d" }
      configuration "first" {
          dependency ":c" version="*"
      }
      """;

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void everySourceIsResolvedOrRefusedAtAPosition() throws IOException, InterruptedException {
    List<List<String>> samples = samples();
    int accepted = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String text = mutate(pick(samples), pick(samples));
      Sources.Outcome outcome = Sources.read(text);
      assertThat(outcome.mistake()).as(text).matches("(?s)|[1-9]\\d*:[1-9]\\d*: .+");
      assertThat(
              Pattern.compile("a fault in the resolver: [^]]*")
                  .matcher(outcome.facts())
                  .results()
                  .map(MatchResult::group))
          .as(text)
          .isEmpty();
      accepted += outcome.mistake().isEmpty() ? 1 : 0;
    }
    // Otherwise the mutants would test only the parser, or only the resolver.
    assertThat(accepted).isBetween(MUTANTS / 10, MUTANTS * 9 / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dub.json", "dub.sdl"})
  void everyRecipeIsReadOrRefusedByName(String name, @TempDir Path folder) throws IOException {
    List<String> sample = pieces(name.endsWith("json") ? JSON : SDL);
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String text = mutate(sample, sample);
      Files.writeString(folder.resolve(name), text);
      try {
        DubPackage read = DubPackage.in(folder).orElseThrow();
        read.builds(folder.resolve("lib/x_old.d"));
        read.withDependencies(null).forEach(DubPackage::importFolders);
      } catch (InputException refusal) {
        assertThat(refusal).as(text).hasMessageStartingWith(folder.resolve(name) + ":");
        refused++;
      }
    }
    assertThat(refused).isBetween(MUTANTS / 20, MUTANTS * 9 / 10);
  }

  private String mutate(List<String> sample, List<String> donor) {
    List<String> pieces = new ArrayList<>(sample);
    int at = random.nextInt(pieces.size());
    switch (random.nextInt(8)) {
      case 0 -> pieces.remove(at);
      case 1 -> pieces.add(at, pick(donor));
      case 2 ->
          pieces.set(at, Character.toString(random.nextInt(random.nextBoolean() ? 0x80 : 0x2400)));
      case 3 -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(100))).clear();
      default -> {
        // Such a mutant mostly still parses, and has types and calls that make no sense.
        List<String> words =
            pieces.stream().filter(piece -> Character.isLetterOrDigit(piece.charAt(0))).toList();
        String old = pick(words);
        String fresh = pick(words);
        pieces.replaceAll(piece -> piece.equals(old) && random.nextBoolean() ? fresh : piece);
      }
    }
    return String.join("", pieces);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> pieces(String text) {
    return PIECE.matcher(text).results().map(MatchResult::group).toList();
  }

  private static List<List<String>> samples() throws IOException {
    List<List<String>> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../../tests/cases/d"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        samples.add(pieces(Files.readString(file).replaceAll("(?m)(^| )// .*", "")));
      }
    }
    return samples;
  }
}
