package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decorum.facts.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  @TempDir Path folder;
  private int checkouts;

  /** Makes a checkout of its own with one finding for each call of malloc. */
  private Project run(String source) throws IOException {
    Project project = new Project(folder.resolve("checkout" + checkouts++));
    project.write("src/a.c", source);
    List<String> lines = source.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int column = lines.get(i).indexOf("malloc") + 1;
      if (column > 0) {
        project.warn(project.at("src/a.c", i + 1, column), "f", "'f' calls 'malloc'");
      }
    }
    return project;
  }

  private static List<String> field(String name, Project project) throws IOException {
    return project.json().get("findings").findValuesAsText(name);
  }

  @Test
  void aFingerprintKeepsItsReleasedValue() throws IOException {
    assertThat(field("fingerprint", run("malloc(1);")))
        .containsExactly("31e0b7adea8d4830cdf1d2f3:1");
  }

  @Test
  void fingerprintsSurviveMovingReformattingAndAnotherFolder() throws IOException {
    Project before = run("malloc(1);\nmalloc(2);");
    Project after = run("\n\n\tmalloc (\n1);\n\n    malloc( 2 );");

    assertThat(field("fingerprint", after))
        .doesNotHaveDuplicates()
        .isEqualTo(field("fingerprint", before));
    assertThat(after.since(before).render(Format.TEXT))
        .startsWith("Since the baseline: 0 new, 0 fixed, 2 unchanged.\n")
        .endsWith("no new findings.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "calls (lambda at /my work/a.cpp:3:9)|calls (lambda at /b/a.cpp:70:1)|true",
        "declared in a.d:3|declared in a.d:14|true",
        "see line 3|see line 14|true",
        "no file /a/b/c.h|no file /d/c.h|true",
        "calls a::b|calls a::c|false",
        "calls step1|calls step2|false"
      })
  void onlyPlacesInAMessageAreIgnored(String first, String second, boolean same)
      throws IOException {
    Project before = run("");
    before.warn(before.at("a.c", 1, 1), first, first);
    Project after = run("");
    after.warn(after.at("a.c", 1, 1), second, second);

    assertThat(field("fingerprint", after).equals(field("fingerprint", before))).isEqualTo(same);
  }

  @Test
  void ofTwoIdenticalViolationsTheAddedOneIsNew() throws IOException {
    Project before = run("malloc(1);");
    Project addedAbove = run("malloc(2);\nmalloc(1);").since(before);

    assertThat(field("line", addedAbove)).containsExactly("1");
    assertThat(field("fingerprint", addedAbove))
        .doesNotContainAnyElementsOf(field("fingerprint", before));
    assertThat(field("line", run("malloc(1);\nmalloc(1);").since(before))).containsExactly("2");
  }

  @Test
  void aViolationThatMovesToAnotherFunctionIsFixedAndNew() throws IOException {
    Project after = run("").since(run("malloc(1);"));
    after.warn(after.at("src/a.c", 1, 1), "g", "'f' calls 'malloc'");

    assertThat(after.render(Format.TEXT)).contains("1 new, 1 fixed, 0 unchanged.");
  }

  @Test
  void aReportWrittenUnderABaselineIsTheNextBaseline() throws IOException {
    Project monday = run("malloc(1);\nmalloc(2);");
    Project tuesday = run("malloc(1);\nmalloc(2);\nmalloc(3);").since(monday);
    Project wednesday = run("malloc(2);\nmalloc(3);").since(tuesday);
    Project thursday = run("malloc(1);\nmalloc(2);\nmalloc(3);").since(wednesday);

    assertThat(field("line", tuesday)).containsExactly("3");
    assertThat(field("line", wednesday)).isEmpty();
    assertThat(wednesday.json().at("/baseline/fixed").asInt()).isEqualTo(1);
    assertThat(field("line", thursday)).containsExactly("1");
  }

  @Test
  void findingsInAFileThatFailedAreNeitherFixedNorNewLater() throws IOException {
    Project broken = run("").since(run("malloc(1);"));
    broken.report.failed(broken.at("src/a.c", 1, 1).file());

    assertThat(broken.render(Format.TEXT)).contains("0 fixed, 0 unchanged, 1 in files that failed");
    assertThat(field("line", run("malloc(1);").since(broken))).isEmpty();
  }

  @Test
  void onlyNewFindingsReachASeverity() throws IOException {
    Sources sources = new Sources(folder);
    Report plain = run("malloc(1);").build(sources);
    Report compared = run("malloc(1);").since(run("malloc(1);")).build(sources);

    assertThat(plain.reaches(Severity.WARNING)).isTrue();
    assertThat(plain.reaches(Severity.ERROR)).isFalse();
    assertThat(compared.reaches(Severity.NOTE)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void recordedTuplesComeBackFromAnyUnicodeForm(String charset) throws IOException {
    Project project = run("malloc(1);");
    Recorded tuple = new Recorded("body", "größe(_:)\t\"🎵\"", "1f");
    project.report.recorded(tuple);
    String json = "\uFEFF" + project.render(Format.JSON).replace("\n", "\r\n");

    assertThat(Baseline.read(project.write("b.json", json.getBytes(charset))).recorded())
        .containsExactly(tuple);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``|1:1: the baseline should have a JSON report
          a.c:1:1: warning|: the baseline is not valid JSON
          {"schema": 1, "findings": [|: the baseline ends too early
          {"schema": 2, "findings": 7}|1:12: the baseline has schema 2, from a newer Decorum
          {"schema": "1"}|: the baseline should have a whole number for "schema"
          {"schema": 1, "functions": []}|: the baseline has no "findings"
          {"version": "2.1.0", "runs": []}|: the baseline has no "schema"
          {"schema": 1, "findings": [{}]}|1:29: this entry of the baseline has no "fingerprint"
          {"schema": 1, "findings": []} {}|: the baseline goes on after the end
          """)
  void aMalformedBaselineGetsALocatedMessage(String content, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("old.json"), content);

    assertThatThrownBy(() -> Baseline.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file + ":1:")
        .hasMessageContaining(message)
        .hasMessageContaining("write a new baseline");
  }

  @Test
  void deepNestingAndHugeTextsAreRefused() throws IOException {
    for (String content :
        List.of(
            "{\"x\": " + "[".repeat(1_000_000),
            "{\"findings\": [{\"file\": \"" + "x".repeat(2 * BaselineReader.LONGEST_TEXT))) {
      Path file = Files.writeString(folder.resolve("old.json"), content);

      assertThatThrownBy(() -> Baseline.read(file)).hasMessageContaining("passes a limit");
    }
  }

  @Test
  void aMissingBaselineIsNamed() {
    assertThatThrownBy(() -> Baseline.read(folder.resolve("none.json")))
        .hasMessageContaining("none.json: no such file");
  }

  @Test
  @Timeout(120)
  void aDamagedBaselineIsReadOrRefused() throws IOException {
    Project project = run("malloc(1);\nmalloc(2);").since(run("malloc(1);"));
    project.report.recorded(new Recorded("a", "b", "c"));
    byte[] sound = project.render(Format.JSON).getBytes(UTF_8);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      byte[] damaged =
          Arrays.copyOf(sound, round % 9 == 0 ? 1 + round % sound.length : sound.length);
      for (int change = 0; change <= round % 3; change++) {
        int value =
            random.nextBoolean() ? random.nextInt() : "{}[]\",:0\0".charAt(random.nextInt(9));
        damaged[random.nextInt(damaged.length)] = (byte) value;
      }
      try {
        project.baseline = Baseline.read(project.write("damaged.json", damaged));
        assertThat(project.render(Format.TEXT)).contains("Since the baseline");
      } catch (InputException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }
}
