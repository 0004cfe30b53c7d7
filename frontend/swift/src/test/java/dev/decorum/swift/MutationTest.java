package dev.decorum.swift;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Damages the cases at random. {@code -Dmutants=N} and {@code -Dseed=N} search further. */
class MutationTest {
  private static final Pattern PIECE = Pattern.compile("(?s)\\w+|[ \\n]+|.");
  private static final int MOST_EDITS = 3;

  private final Random random = new Random(Long.getLong("seed", 1));

  @Test
  void everyMutantIsReadOrRefusedAtAPosition() throws IOException, InterruptedException {
    List<List<String>> samples = samples();
    int mutants = Integer.getInteger("mutants", 2000);
    int accepted = 0;
    for (int i = 0; i < mutants; i++) {
      String text = mutate(pick(samples), pick(samples));
      try {
        String verdict = Sources.verdict(text);
        assertThat(verdict).as(text).matches("(?s)accepted|[1-9]\\d*:[1-9]\\d*: .+");
        accepted += verdict.equals(Sources.ACCEPTED) ? 1 : 0;
      } catch (ExecutionException | TimeoutException failure) {
        throw new AssertionError("mutant " + i + " is:\n" + text, failure);
      }
    }
    // Otherwise the mutants would test only the parser, or only what follows it.
    assertThat(accepted).isBetween(mutants / 10, mutants * 9 / 10);
  }

  private String mutate(List<String> sample, List<String> donor) {
    List<String> pieces = new ArrayList<>(sample);
    for (int edits = 1 + random.nextInt(MOST_EDITS); edits > 0 && !pieces.isEmpty(); edits--) {
      int at = random.nextInt(pieces.size());
      switch (random.nextInt(8)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, pick(donor));
        case 2 -> pieces.set(at, Character.toString(random.nextInt(0x2400)));
        case 3 -> pieces.subList(at, Math.min(pieces.size(), at + random.nextInt(400))).clear();
        default -> rename(pieces);
      }
    }
    return String.join("", pieces);
  }

  /** Most such mutants still parse, and have types and calls that make no sense. */
  private void rename(List<String> pieces) {
    List<String> words =
        pieces.stream().filter(piece -> Character.isLetterOrDigit(piece.charAt(0))).toList();
    if (!words.isEmpty()) {
      String old = pick(words);
      String fresh = pick(words);
      pieces.replaceAll(piece -> piece.equals(old) && random.nextBoolean() ? fresh : piece);
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<List<String>> samples() throws IOException {
    List<List<String>> samples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("../../tests/cases/swift"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String code = Files.readString(file).replaceAll("(?m)(^| )// .*", "");
        samples.add(PIECE.matcher(code).results().map(MatchResult::group).toList());
      }
    }
    return samples;
  }
}
