package dev.decorum.tests.extraction;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Units that hang or crash clang, and runs that are ended from outside. */
@Timeout(value = 10, unit = MINUTES)
class UnitLimitsTest {
  private static final String REPRODUCE = "; to reproduce: ";

  @TempDir Path folder;
  private Decorum decorum;
  private final List<ProcessHandle> started = new ArrayList<>();

  @BeforeEach
  void writeProject() {
    decorum =
        Decorum.in(folder)
            .write("prelude.h", Workspace.PRELUDE)
            .write("good.c", "#include \"prelude.h\"\nvoid play(void) REALTIME { elsewhere(); }\n");
  }

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  @Test
  void aCrashIsNamedWithACommandThatRepeatsIt() {
    decorum.write("it's bad.c", "#pragma clang __debug parser_crash\n");

    String message = failureOf("it's bad.c", check());

    assertThat(message).startsWith("clang crashed");
    String command = message.substring(message.indexOf(REPRODUCE) + REPRODUCE.length());
    Outcome again = Terminal.in(folder).run("sh", "-c", command);
    assertThat(again.status()).isNotZero();
    assertThat(again.err()).contains("Stack dump");
    assertThat(Workspace.units(check(), "cached")).isOne();
  }

  @Test
  void aHangIsStoppedAndNotRemembered() throws IOException {
    check();
    writeUnitThatHangs();

    assertThat(failureOf("hang.c", check("--time-limit", "1")))
        .contains("past the limit of 1 s", REPRODUCE);

    releaseUnitThatHangs();
    assertThat(Workspace.violations(check())).containsExactly("good.c:2");
  }

  @Test
  void aUnitThatKeepsGrowingIsStopped() {
    decorum.write("huge.c", "#define TWICE(x) x x\n" + "TWICE(".repeat(40) + ";" + ")".repeat(40));

    assertThat(failureOf("huge.c", check("--memory-limit", "300M")))
        .contains("past the limit of 300 MiB", REPRODUCE);
  }

  @Test
  void ctrlCLeavesNoChildNoScratchAndNoReport() throws Exception {
    Process run = startRunThatHangs();

    // A terminal would signal clang too. Here Decorum has to end it.
    Terminal.in(folder).output("kill", "-INT", Long.toString(run.pid()));

    assertThat(run.waitFor()).isEqualTo(130);
    awaitEndOfChildren();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(folder.resolve("report")).doesNotExist();
    assertThat(Files.readString(folder.resolve("log"))).doesNotContain("Exception", "error");
  }

  @Test
  void aKillLeavesNoChildAndASoundCache() throws Exception {
    Process run = startRunThatHangs();

    run.destroyForcibly().waitFor();

    awaitEndOfChildren();
    releaseUnitThatHangs();
    // The cache is keyed by the exporter's code, and the launcher has a build of its own.
    Outcome next =
        Terminal.in(folder).run(Terminal.LAUNCHER, "check", "--format=json", "--cache-dir=cache");
    assertThat(Workspace.units(next, "cached")).isOne();
    assertThat(Workspace.report(next)).isEqualTo(Workspace.report(check("--no-cache")));
  }

  private String failureOf(String file, Outcome run) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.findings())
        .containsExactly("good.c:2 effect-violation", file + ":1 compile-error");
    return run.json().get("findings").get(1).get("message").asText();
  }

  /** Clang waits for ever to open a pipe that nobody writes to. */
  private void writeUnitThatHangs() {
    decorum.write("hang.c", "#include \"pipe.h\"\n");
    Terminal.in(folder).output("mkfifo", "pipe.h");
  }

  private void releaseUnitThatHangs() throws IOException {
    Files.delete(folder.resolve("pipe.h"));
    decorum.write("pipe.h", "");
  }

  /** Returns once one unit is in the cache, and clang hangs on the other. */
  private Process startRunThatHangs() throws Exception {
    writeUnitThatHangs();
    // A test that runs in the background would inherit an ignored signal.
    ProcessBuilder builder =
        new ProcessBuilder("env", "--default-signal=INT", Terminal.LAUNCHER, "check", "-j", "1")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder.command().addAll(List.of("--cache-dir", "cache", "-o", "report"));
    builder.environment().put("TMPDIR", Files.createDirectory(folder.resolve("tmp")).toString());
    Process run = builder.start();
    started.add(run.toHandle());
    while (started.size() == 1) {
      assertThat(run.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
      Thread.sleep(50);
      run.descendants()
          .filter(child -> child.info().command().orElse("").contains("clang"))
          .filter(child -> child.info().commandLine().orElse("").endsWith("hang.c"))
          .forEach(started::add);
    }
    return run;
  }

  /** A process that has ended, but that nobody has waited for yet, has no command any more. */
  private void awaitEndOfChildren() throws InterruptedException {
    for (int tries = 0; started.get(1).info().command().isPresent(); tries++) {
      assertThat(tries).as("clang has ended").isLessThan(600);
      Thread.sleep(50);
    }
  }

  private Outcome check(String... options) {
    List<String> words = new ArrayList<>(List.of("--cache-dir", "cache"));
    words.addAll(List.of(options));
    return Workspace.check(decorum, words.toArray(String[]::new));
  }
}
