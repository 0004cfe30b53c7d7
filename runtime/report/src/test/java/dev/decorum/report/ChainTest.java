package dev.decorum.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChainTest {
  private Project project;
  private final ChainGraph<Integer> graph = new ChainGraph<>();

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  private void addLine(int length) {
    for (int i = 0; i < length; i++) {
      graph.step(i, project.note("a.c", i + 1, "step " + i));
      graph.next(i, i + 1);
    }
  }

  private List<String> shown(int start) {
    return graph.from(start).orElseThrow().shortened().stream()
        .map(step -> step.note().message())
        .toList();
  }

  @Test
  void aLongChainKeepsItsStartItsCauseAndItsEnd() {
    addLine(100_000);
    IntStream.range(50_001, 100_000).forEach(graph::inLibrary);

    assertThat(shown(0))
        .hasSize(31)
        .startsWith("step 0")
        .containsSequence(
            "step 15", "49,984 steps left out", "step 50000", "49,987 steps left out", "step 99988")
        .endsWith("step 99999");
  }

  @Test
  void onlyChainsOfMoreThan32StepsAreShortened() {
    addLine(33);

    assertThat(shown(1)).hasSize(32).noneMatch(message -> message.contains("left out"));
    assertThat(shown(0)).hasSize(29).contains("5 steps left out");
  }

  @Test
  void aCircleIsLeftByTheShortestWayOut() {
    addLine(4);
    graph.next(2, 0);
    graph.next(0, 2);

    assertThat(shown(0)).containsExactly("step 0", "step 2", "step 3");
  }

  @Test
  void aCircleWithNoWayOutIsCutWhereTheChainEntersIt() {
    addLine(100_000);
    graph.next(99_999, 2);

    assertThat(shown(0)).containsExactly("step 0", "step 1", "step 2");
  }

  /** Walking each finding's chain would take ten billion steps. */
  @Test
  @Timeout(120)
  void manyFindingsShareOneLongChain() throws IOException {
    int length = 100_000;
    addLine(length);
    for (int i = 0; i < 2 * length; i++) {
      project.warn(project.at("b.c", i / 2 + 1, 1), "f", "m", graph.from(i / 2).orElseThrow());
    }
    Report report = project.build(new Sources(project.folder));
    Format.JSON.write(report, project.presentation(false), Writer.nullWriter());

    assertThat(RootCause.rank(report.fresh()))
        .singleElement()
        .satisfies(cause -> assertThat(cause.entries()).hasSize(length));
  }

  @Test
  void theCauseIsTheLastStepOutsideLibrariesOrElseTheFinding() throws IOException {
    addLine(3);
    graph.inLibrary(1);
    graph.inLibrary(2);
    graph.hint(2, "Preallocate.");
    project.warn(project.at("b.c", 1, 1), "", "direct", graph.from(1).orElseThrow());
    project.warn(project.at("b.c", 2, 1), "", "through", graph.from(0).orElseThrow());
    project.warn(project.at("a.c", 1, 3), "", "at the cause");
    JsonNode causes = project.json().get("root_causes");

    assertThat(causes.findValuesAsText("count")).containsExactly("2", "1");
    assertThat(causes.findValuesAsText("file")).containsExactly("a.c", "b.c");
    assertThat(causes.get(1).get("hint").asText()).isEqualTo("Preallocate.");
  }

  @Test
  void twinsAreOneFindingWithTheShortestChain() throws IOException {
    addLine(5);
    project.warn(project.at("b.c", 1, 1), "f", "m", graph.from(0).orElseThrow());
    project.warn(project.at("b.c", 1, 1), "g", "m", graph.from(4).orElseThrow());
    project.warn(project.at("b.c", 1, 1), "h", "m");
    JsonNode findings = project.json().get("findings");

    assertThat(findings).hasSize(1);
    assertThat(findings.at("/0/function").asText()).isEqualTo("f");
    assertThat(findings.at("/0/notes").findValuesAsText("message")).containsExactly("step 4");
  }

  @ParameterizedTest
  @EnumSource
  void reportsDependOnNeitherNumberingNorOrder(Format format) throws IOException {
    for (int program = 0; program < 30; program++) {
      assertThat(tangle(program, 1).render(format)).isEqualTo(tangle(program, 2).render(format));
    }
  }

  /** Draws from few places and texts, so that rivals and circles are common. */
  private Project tangle(long contentSeed, long orderSeed) {
    Random content = new Random(contentSeed);
    Random order = new Random(orderSeed);
    Project tangle = new Project(project.folder);
    Supplier<Note> notes =
        () -> tangle.note("a.c", 1 + content.nextInt(3), "n" + content.nextInt(2));
    List<Integer> names = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
    Collections.shuffle(names, order);
    Supplier<Integer> steps = () -> names.get(content.nextInt(names.size()));

    ChainGraph<Integer> chains = new ChainGraph<>();
    List<Runnable> tuples = new ArrayList<>();
    List<Runnable> findings = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      int step = steps.get();
      int from = steps.get();
      int other = steps.get();
      Note note = notes.get();
      Note remark = notes.get();
      String text = "t" + content.nextInt(3);
      tuples.add(() -> chains.step(step, note));
      tuples.add(() -> chains.next(from, step));
      tuples.add(i % 6 == 0 ? () -> chains.inLibrary(other) : () -> chains.hint(other, text));
      findings.add(
          () -> {
            var finding = new Finding.Builder("r", Severity.NOTE, note.position(), note.message());
            finding.function(text);
            finding.trail().note(0, remark);
            chains.from(other).ifPresent(finding.trail()::chain);
            tangle.report.finding(finding.build());
          });
    }
    for (List<Runnable> batch : List.of(tuples, findings)) {
      Collections.shuffle(batch, order);
      batch.forEach(Runnable::run);
    }
    return tangle;
  }
}
