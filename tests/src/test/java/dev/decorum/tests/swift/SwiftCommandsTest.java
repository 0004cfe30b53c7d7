package dev.decorum.tests.swift;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every run here has an empty PATH, so none can lean on clang or on a Swift toolchain. */
class SwiftCommandsTest {
  private static final String SOURCE =
      """
      struct Maß { static func größe() -> Int { 1 } }
      prefix operator √
      prefix func √ (a: Int) -> Int { a }
      @_transparent public func wurzel() -> Int { √4 }
      @_transparent public func text() -> String {
        \"""
        \\(Maß.self)
        \"""
      }
      """;
  private static final List<String> FINDINGS =
      List.of("a.swift:4 transparent-nonpublic", "a.swift:7 transparent-nonpublic");

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeSource() {
    decorum = new Decorum(folder, Map.of("PATH", "")).write("a.swift", SOURCE);
  }

  @Test
  void textLeadsToTheCause() {
    Outcome outcome = run("check");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "a.swift:4:45: error: the fragile 'wurzel()' names '√(_:)', which is not exported")
        .contains("a.swift:4:1: note: this code is copied into clients")
        .contains("a.swift:3:13: note: '√(_:)' is internal");
  }

  @Test
  void sarifAndHtmlHoldTheFindings() {
    assertThat(
            run("check", "--format=sarif").json().at("/runs/0/results").findValuesAsText("ruleId"))
        .containsExactly("transparent-nonpublic", "transparent-nonpublic");
    assertThat(run("check", "--format=html").out()).contains("wurzel()", "transparent-nonpublic");
  }

  @Test
  void whyAndQueryExplainFragility() {
    assertThat(run("why", "wurzel").out())
        .contains("'wurzel()' is marked @_transparent", "it is exported and @_transparent");
    assertThat(run("why", "Maß.größe").out()).contains("'Maß.größe()' is internal");
    assertThat(run("query", "swift_fragile(f), function(f, name)").out())
        .contains("wurzel", "text")
        .doesNotContain("größe");
  }

  @Test
  void aBaselineAndASuppressionEachHideTheirFinding() {
    run("check", "--format=json", "-o", "old.json");
    String added = "@_transparent public func neu() -> Int { √9 }";
    decorum.write("a.swift", added + "\n" + SOURCE);
    assertThat(run("check", "--format=json", "--baseline=old.json").findings())
        .containsExactly("a.swift:1 transparent-nonpublic");

    decorum.write("a.swift", added + " // decorum-ignore transparent-nonpublic: soon\n" + SOURCE);
    assertThat(run("check", "--baseline=old.json").status()).isZero();
  }

  @Test
  void aSyntaxErrorHasACaretAndSparesOtherFiles() {
    decorum.write("b.swift", "\nfunc f(a: ) {}\n");

    Outcome outcome = run("check");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out())
        .contains("b.swift:2:11: error: expected a type, but found ')'", "a.swift:4:45: error")
        .containsPattern("\\| func f\\(a: \\) \\{}\n *\\| {11}\\^");
  }

  @Test
  void aBrokenFileMayHoldThePublicOverload() {
    decorum
        .write("a.swift", "func f(_ a: Any) {}\n@_transparent public func g() { f(1) }")
        .write("b.swift", "public func f(_ a: Int) {");

    assertThat(run("check", "--format=json").findings()).containsExactly("b.swift:1 compile-error");
  }

  @Test
  void aHugeFileIsRefused() {
    decorum.write("b.swift", " ".repeat((16 << 20) + 1));

    assertThat(run("check", "--format=json").json().findValuesAsText("message"))
        .contains("this file is larger than 16 MiB; split or exclude it");
  }

  @Test
  void encodingsAndLineEndingsChangeNothing() throws IOException {
    Outcome clean = run("check", "--format=json");
    assertThat(clean.findings()).isEqualTo(FINDINGS);

    for (byte[] variant :
        List.of(
            ("\uFEFF" + SOURCE).getBytes(UTF_8),
            SOURCE.replace("\n", "\r\n").getBytes(UTF_8),
            SOURCE.replace("\n", "\r").getBytes(UTF_8),
            SOURCE.getBytes(UTF_16))) {
      Files.write(folder.resolve("a.swift"), variant);
      assertThat(run("check", "--format=json").out()).isEqualTo(clean.out());
    }
  }

  @Test
  void aStrayByteIsHarmlessInACommentAndNamedAsTheCauseInCode() throws IOException {
    Path file = folder.resolve("a.swift");
    String clean = run("check").out();

    Files.write(file, new byte[] {'/', '/', -1}, StandardOpenOption.APPEND);
    assertThat(run("check").out()).isEqualTo(clean);

    Files.write(file, "\nlet × = 1".getBytes(ISO_8859_1), StandardOpenOption.APPEND);
    assertThat(run("check").out()).contains("this file is not valid UTF-8");
  }

  @Test
  void namesStayText() {
    String name = "`<img src=x>\u001b[2J\t\\\").`";
    decorum.write(
        "a.swift", "func %s() {}\n@_transparent public func f() { %<s() }".formatted(name));

    Outcome json = run("check", "--format=json");
    assertThat(json.json().at("/findings/0/message").asText()).contains("'<img src=x>");
    assertThat(run("check").out()).contains("<img src=x>").doesNotContain("\u001b");
    assertThat(run("check", "--format=html").out())
        .contains("img src")
        .doesNotContain("<img src=x");
    if (Decorum.hasSouffle()) {
      Decorum equipped = Decorum.in(folder);
      assertThat(equipped.run("check", "--no-cache", "--format=json", "--engine=souffle").out())
          .isEqualTo(json.out());
    }
  }

  @Test
  void aFlagWithAValueIsRefused() {
    Outcome outcome = run("check", "--swift-define", "LEVEL=2");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("'LEVEL=2' is not a name");
  }

  private Outcome run(String... words) {
    List<String> all = new ArrayList<>(List.of(words));
    all.add("--no-cache");
    return decorum.run(all);
  }
}
