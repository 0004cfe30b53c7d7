package dev.decorum.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.decorum.facts.Log;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SarifReportTest {
  private static JsonSchema officialSchema;
  private Project project;

  @BeforeAll
  static void loadSchema() throws IOException {
    try (InputStream in =
        SarifReportTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      officialSchema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(in);
    }
  }

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  private static JsonNode validRun(String sarif) throws IOException {
    JsonNode log = new ObjectMapper().readTree(sarif);
    assertThat(officialSchema.validate(log)).isEmpty();
    return log.at("/runs/0");
  }

  @Test
  void theSchemaRejectsWhatIsNotSarif() throws IOException {
    assertThat(officialSchema.validate(project.json())).isNotEmpty();
  }

  @Test
  void aCleanRunHasAnEmptyListOfResults() throws IOException {
    assertThat(validRun(project.render(Format.SARIF)).get("results").toString()).isEqualTo("[]");
  }

  @Test
  void aResultHasItsRuleItsFlowAndItsFingerprint() throws IOException {
    Chain chain =
        Project.chain(
            project.note("src/größe #1.c", 4, "calls g"),
            project.note("/usr/include/no such.h", 9, "is declared here"));
    project.warn(project.at("src/a.c", 2, 5), "f", "calls operator[](int) {0}", chain);
    JsonNode run = validRun(project.render(Format.SARIF));
    JsonNode result = run.at("/results/0");

    assertThat(run.at("/tool/driver/rules/0/help/text").asText()).isEqualTo("Move the call.");
    assertThat(result.at("/message/text").asText()).isEqualTo("calls operator\\[\\](int) {{0}}");
    assertThat(result.get("codeFlows").findValuesAsText("uri"))
        .containsExactly(
            "src/a.c", "src/gr%C3%B6%C3%9Fe%20%231.c", "file:///usr/include/no%20such.h");
    assertThat(result.at("/partialFingerprints/primaryLocationLineHash"))
        .isEqualTo(project.json().at("/findings/0/fingerprint"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"repository", "repository/build", "."})
  void pathsStartAtTheRepositoryFromAnyWorkingDirectory(String directory) throws IOException {
    project.write("repository/.git/HEAD", "");
    project.write("repository/build/log", "");
    Path real = project.write("repository/src/a.c", "");
    Files.createSymbolicLink(project.folder.resolve("repository/link.c"), real);
    project.warn(project.at("repository/link.c", 1, 1), "", "m");
    Sources sources = new Sources(project.folder.resolve(directory));

    JsonNode run =
        validRun(project.render(Format.SARIF, new Presentation(sources, false, "1", Log.SILENT)));

    assertThat(run.findValuesAsText("uri")).containsExactly("src/a.c");
  }

  @Test
  void oddFindingsStayValidAndWithinGitHubsLimits() throws IOException {
    project.report.check(new Check("long", Severity.ERROR, "s".repeat(2000), "h".repeat(2000)));
    for (String rule : List.of("long", "undescribed")) {
      var finding = new Finding.Builder(rule, Severity.ERROR, project.at("a.c", 0, 0), "");
      IntStream.range(0, 2000).forEach(i -> finding.trail().note(i, project.note("a.c", i, "n")));
      project.report.finding(finding.build());
    }
    JsonNode run = validRun(project.render(Format.SARIF));

    assertThat(run.findValuesAsText("text")).noneMatch(String::isEmpty);
    assertThat(run.at("/tool/driver/rules/0/fullDescription/text").asText()).hasSize(1024);
    assertThat(run.at("/results/1/relatedLocations")).hasSize(100);
  }

  @Test
  void aHugeReportKeepsTheGravestResultsWithinTenMegabytes() throws IOException {
    Random random = new Random(1);
    byte[] incompressible = new byte[400];
    ChainGraph<Integer> chains = new ChainGraph<>();
    for (int i = 0; i < SarifReport.MOST_RESULTS; i++) {
      random.nextBytes(incompressible);
      chains.step(i, project.note("b.c", 1, Base64.getEncoder().encodeToString(incompressible)));
    }
    for (int i = 0; i < SarifReport.MOST_RESULTS; i++) {
      project.warn(project.at("a.c", i + 1, 1), "f", "m", chains.from(i).orElseThrow());
    }
    project.report.finding(
        new Finding.Builder("grave", Severity.ERROR, project.at("z.c", 1, 1), "m").build());

    String sarif = project.render(Format.SARIF);

    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(sarif.getBytes(UTF_8));
    }
    JsonNode run = new ObjectMapper().readTree(sarif).at("/runs/0");
    assertThat(compressed.size()).isLessThan(10_000_000);
    assertThat(run.get("results").size()).isEqualTo(25_000);
    assertThat(run.at("/results/0/ruleId").asText()).isEqualTo("grave");
    assertThat(run.get("invocations").toString()).contains("25,000 of 25,001", "first 12,500");
  }
}
