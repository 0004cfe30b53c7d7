package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void worksThroughALinkFromAnyFolderUnderTheCLocale() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Decorum.HOME.resolve("decorum"));
    decorum.write("Über all/größe.c", Project.MIXER.replace("bus.h", "../src/bus.h"));

    Outcome check =
        launch(Map.of("LC_ALL", "C"), link, "check", "Über all", "src/bus.c", "--format", "json");

    assertThat(check.findings()).containsExactly("Über all/größe.c:4 effect-violation");
    assertThat(check.status()).isEqualTo(1);
  }

  @Test
  void twoFirstUsesAtOnceBuildOnceAndKeepStandardOutputClean() throws Exception {
    Path launcher = checkoutWithStandInMaven();
    Map<String, String> path =
        Map.of("PATH", folder + "/bin:" + System.getenv("PATH"), "DECORUM_ARCHIVE", "off");

    Process first = start(path, launcher, "first", "--version");
    Outcome second = launch(path, launcher, "--version");

    assertThat(first.waitFor()).isZero();
    assertThat(second.out()).matches("decorum [0-9.]+\n");
    assertThat(folder.resolve("first.out")).hasContent(second.out());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(1);

    decorum.write("checkout/runtime/cli/src/main/New.java", "");
    assertThat(launch(path, launcher, "--version").out()).isEqualTo(second.out());
    assertThat(Files.readAllLines(folder.resolve("builds"))).hasSize(2);
  }

  @Test
  void aBrokenInstallationIsNotTakenForFindings() {
    Terminal.in(folder).output(Terminal.LAUNCHER, "--version");
    decorum.write("classes/META-INF/services/dev.decorum.facts.FrontEnd", "no.such.FrontEnd\n");

    Outcome check =
        Terminal.in(folder)
            .with("DECORUM_JAVA_OPTIONS", "-Xbootclasspath/a:classes")
            .run(Terminal.LAUNCHER, "check");

    assertThat(check.err()).contains("no.such.FrontEnd").doesNotContain("\tat ");
    assertThat(check.status()).isEqualTo(2);
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Outcome run = launch(Map.of("JAVA_HOME", "/nowhere"), Decorum.HOME.resolve("decorum"), "check");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot find /nowhere/bin/java", "apt install");
  }

  /** Its Maven counts its runs, chatters, and hands over the jars of the real checkout. */
  private Path checkoutWithStandInMaven() throws Exception {
    launch(Map.of(), Decorum.HOME.resolve("decorum"), "--version");
    for (String script : List.of("decorum", "scripts/build")) {
      decorum.write("checkout/" + script, Files.readString(Decorum.HOME.resolve(script)));
      assertThat(folder.resolve("checkout/" + script).toFile().setExecutable(true)).isTrue();
    }
    decorum
        .write("checkout/pom.xml", "")
        .write("checkout/runtime/cli/src/main/Old.java", "")
        .writeScript(
            "bin/mvn",
            """
            echo built | tee -a '%s/builds'
            sleep 0.5
            mkdir -p runtime/cli/target/lib
            cp '%s'/target/launcher/current/*.jar runtime/cli/target/lib
            mv runtime/cli/target/lib/decorum-cli-* runtime/cli/target
            """
                .formatted(folder, Decorum.HOME));

    return folder.resolve("checkout/decorum");
  }

  private Outcome launch(Map<String, String> variables, Path launcher, String... words)
      throws IOException, InterruptedException {
    int status = start(variables, launcher, "run", words).waitFor();
    return new Outcome(
        status,
        Files.readString(folder.resolve("run.out")),
        Files.readString(folder.resolve("run.err")));
  }

  private Process start(Map<String, String> variables, Path launcher, String log, String... words)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(launcher.toString()), Stream.of(words)).toList())
            .directory(folder.toFile())
            .redirectOutput(folder.resolve(log + ".out").toFile())
            .redirectError(folder.resolve(log + ".err").toFile());
    builder.environment().putAll(variables);
    return builder.start();
  }
}
