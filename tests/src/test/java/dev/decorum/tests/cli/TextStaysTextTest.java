package dev.decorum.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project whose names and lines would be markup, escape codes, rules, options or shell words. */
class TextStaysTextTest {
  private static final String MARKUP = "<img src=x onerror=document.title='PWNED'.toLowerCase()>";
  private static final String ESCAPES = "\u001B]0;title\u0007\u001B[2J\u009B31m\u202E";
  private static final String RULE = "x\"). finding(\"injected\",\"error\",0,\"m\"). a(\"\\\t,\n";
  private static final String SHELL = "$(touch ran)`touch ran`'; touch ran; '\"; touch ran; \"";
  private static final List<String> FILES =
      Stream.of(MARKUP, ESCAPES, RULE, SHELL, "-oran", "@words", "%s{0}")
          .map(name -> name + ".c")
          .toList();
  private static final String SOURCE =
      """
      void *malloc(__SIZE_TYPE__);
      static void grow(void) { malloc(1); } // </script>%1$s
      __attribute__((nonblocking)) static void render(void) { grow(); } // <!--<script>%2$s
      """
          .formatted(MARKUP, ESCAPES);
  private static final String CONTROL = "[\\p{Cc}\\p{Cf}&&[^\n]]";

  @TempDir static Path root;
  private static Path folder;
  private static Decorum decorum;

  @BeforeAll
  static void writeProject() {
    folder = root.resolve(SHELL);
    decorum =
        Decorum.in(folder)
            .write("words.c", "-o ran")
            .write("decorum.toml", "version = 1\nexclude = ['words.c']");
    FILES.forEach(name -> decorum.write(name, SOURCE));
  }

  @AfterEach
  void nothingRan() throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files.filter(file -> file.endsWith("ran") || file.endsWith("ran.c"))).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"embedded", "souffle"})
  void everyFileGetsItsOwnFindingAndNoOther(String engine) {
    assumeTrue(engine.equals("embedded") || Decorum.hasSouffle(), "needs Soufflé");

    assertThat(run("check", "--format", "json", "--engine", engine).findings())
        .containsExactlyInAnyOrderElementsOf(
            FILES.stream().map(name -> name + ":3 effect-violation").toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check -v",
        "check --format json",
        "check --format sarif",
        "attributes",
        "why render",
        "why " + ESCAPES + ".c:3",
        "query calls",
        "query calls --format json",
        "query calls --proof",
        "check " + ESCAPES,
        "check --enable " + ESCAPES,
        "check --" + ESCAPES,
        "check --baseline " + ESCAPES + ".c",
        "check --models " + ESCAPES + ".c",
        "check --rules " + ESCAPES + ".c",
        "check --project " + ESCAPES + ".c"
      })
  void noControlReachesTheTerminal(String command) {
    Outcome outcome = run(command.split(" "));

    // No name may forge a line either.
    assertThat(outcome.out() + outcome.err())
        .doesNotContain(",\n.c")
        .contains("]0;title".substring(command.contains("sarif") ? 3 : 0))
        .doesNotContainPattern(CONTROL);
  }

  @Test
  void aBrowserShowsMarkupAsText() {
    run("check", "--format", "html", "-o", root + "/report.html");
    Terminal browser =
        Terminal.in(root)
            .through("chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run")
            .through("--disable-background-networking", "--disable-component-update")
            .through("--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND")
            .through("--user-data-dir=" + root + "/profile");
    if (System.getProperty("user.name").equals("root")) {
      browser = browser.through("--no-sandbox");
    }

    String page = browser.output("--dump-dom", root.resolve("report.html").toUri().toString());

    assertThat(page).contains("&lt;/script&gt;&lt;img src=x").doesNotContain("<img", "pwned");
  }

  @Test
  void aFactFileKeepsItsRowsAndColumns() throws IOException {
    run("facts", "-o", root + "/facts");

    assertThat(Files.readAllLines(root.resolve("facts/unit.facts")))
        .hasSize(FILES.size())
        .allMatch(row -> row.split("\t", -1).length == 3);
  }

  @Test
  void aCommandToReproduceIsSafeToPaste() {
    Outcome check =
        run(
            "check",
            SHELL + ".c",
            "--format",
            "json",
            "--memory-limit",
            "1M",
            "--no-cache",
            "--",
            "-xc++",
            "-include",
            "string");
    JsonNode failure = check.json().at("/findings/0/message");
    String command = failure.asText().split("to reproduce: ", 2)[1];

    assertThat(command).contains("touch ran");
    Terminal.in(root).output("bash", "-c", command);
  }

  @Test
  void ccPassesEveryWordOnAsItIs() {
    for (String compiler : List.of("clang-22", "gcc")) {
      Terminal.in(folder)
          .output(
              Terminal.LAUNCHER,
              "cc",
              compiler,
              "-w",
              "-c",
              SHELL + ".c",
              "-o",
              root + "/" + RULE + compiler);

      assertThat(root.resolve(RULE + compiler)).isNotEmptyFile();
    }
  }

  private static Outcome run(String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    if (!words.contains("--no-cache")) {
      words.addAll(List.of("--cache-dir", root + "/cache"));
    }
    return decorum.run(words);
  }
}
