package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SouffleEngineTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void withoutSouffleTheOptionSaysHowToGetOne() {
    Outcome check =
        decorum.with("SOUFFLE", "").with("PATH", "/nowhere").run("check", "--engine", "souffle");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("not on PATH", "install Soufflé", "--engine embedded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "query calls", "why render"})
  void bothEnginesPrintTheSameForAwkwardNames(String command) {
    assumeTrue(Decorum.hasSouffle(), "needs Soufflé");
    decorum
        .write("src/a \"b\",\tç\\.c", "int rand(void);\nint größe(void) { return rand(); }\n")
        .write(
            "my rules/rand.dl",
            "#define RAND \"rand\"\n" + Project.NO_RAND.replace("\"rand\"", "RAND"));
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of("--rules", "my rules/rand.dl", "--no-cache", "--format", "json"));
    Outcome embedded = decorum.run(words);
    words.addAll(List.of("--engine", "souffle"));

    assertThat(embedded.out()).contains(command.startsWith("why") ? "grow" : "größe");
    assertThat(decorum.run(words)).isEqualTo(embedded);
  }

  /** Compiling a program takes Soufflé minutes. */
  @Test
  void theCommandsAskSouffleForOneAndTheSameProgram() throws IOException {
    Decorum spying =
        decorum
            .writeScript("spy", "cksum decorum-main.dl >> '" + folder + "/programs'; exit 1")
            .with("SOUFFLE", folder + "/spy");
    for (String command : List.of("check", "attributes", "why render", "suggest")) {
      spying.run((command + " --engine souffle").split(" "));
    }

    List<String> programs = Files.readAllLines(folder.resolve("programs"));
    assertThat(programs).hasSize(4).containsOnly(programs.get(0));
  }

  @Test
  void souffleWorksInTheUsersTemporaryFolder() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Decorum spying = decorum.writeScript("spy", "pwd; exit 1").with("SOUFFLE", folder + "/spy");

    Outcome check = spying.with("TMPDIR", temporary.toString()).run("check", "--engine=souffle");

    assertThat(check.err()).contains(temporary + "/decorum-souffle-");
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void factsWritesEveryInputRelation() throws IOException {
    assertThat(decorum.run("facts", "-o", "out").status()).isZero();

    assertThat(Files.readString(folder.resolve("out/function.facts"))).contains("\trender\n");
    assertThat(Files.readAllLines(folder.resolve("out/calls.facts"))).hasSize(4);
    assertThat(folder.resolve("out/baseline_record.facts")).isEmptyFile();
  }

  @Test
  void plainSouffleRunsThePacksOnThoseFacts() throws IOException {
    assumeTrue(Decorum.hasSouffle(), "needs Soufflé");
    decorum.run("facts", "-o", "out");
    String souffle = System.getenv().getOrDefault("SOUFFLE", "");

    String pack = Decorum.HOME.resolve("rules/languages/c.dl").toString();

    Terminal.in(folder).output(souffle.isEmpty() ? "souffle" : souffle, "-F", "out", pack);

    assertThat(Files.readString(folder.resolve("reported.csv")))
        .startsWith("effect-violation\twarning\t");
  }
}
