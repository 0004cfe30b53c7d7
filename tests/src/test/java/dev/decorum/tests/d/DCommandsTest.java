package dev.decorum.tests.d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.cli.Main;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DCommandsTest {
  private static final String SOURCE =
      """
      import helper;
      @nogc void größe() { grow(); }
      """;
  private static final String HELPER = "void grow() { new int; }\n";
  private static final String FINDING = "app.d:2 d-gc";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeSources() {
    decorum = Decorum.in(folder).write("app.d", SOURCE).write("helper.d", HELPER);
  }

  @Test
  void everyFormatLeadsToTheCause() {
    Outcome text = run("check");
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.out())
        .contains("app.d:2:22: error: 'app.größe' is nogc, but calls 'helper.grow', which is not")
        .contains("helper.d:1:15: note: 'helper.grow' allocates with 'new'")
        .contains("decided for 2 of 2 functions");
    assertThat(
            run("check", "--format=sarif").json().at("/runs/0/results").findValuesAsText("ruleId"))
        .containsExactly("d-gc");
    assertThat(run("check", "--format=html").out()).contains("helper.grow", "d-gc");
    assertThat(run("why", "grow").out()).contains("nogc: no (inferred)", "allocates with 'new'");
    assertThat(run("query", "calls(_, f, _), function(f, name)").out())
        .contains("helper.grow")
        .doesNotContain("größe");
  }

  @Test
  void theSummaryGivesTheReasonsForDoubt() {
    decorum.write("helper.d", "string code() { return \"\"; }\nvoid grow() { mixin(code); }");

    Outcome outcome = run("check");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("decided for 1 of 3", "2 left open by a string mixin");
  }

  @Test
  void aBaselineAndASuppressionEachHideTheirFinding() {
    run("check", "--format=json", "-o", "old.json");
    String added = "@nogc void added() { new int; }";
    decorum.write("app.d", added + "\n" + SOURCE);
    assertThat(findings("--baseline=old.json")).containsExactly("app.d:1 d-gc");

    for (String comment : List.of("// %s", "/+ %s +/", "/* %s */")) {
      decorum.write(
          "app.d", added + comment.formatted("decorum-ignore d-gc: soon") + "\n" + SOURCE);
      assertThat(findings("--baseline=old.json")).as(comment).isEmpty();
    }
  }

  @Test
  void theCacheFollowsLibrariesNewFilesAndVersions() {
    decorum
        .write("app.d", SOURCE.replace("helper", "lib"))
        .write("late/lib.d", "version (Lean) void grow() @nogc; else void grow();")
        .write("early/other.d", "");
    String[] words = {"app.d", "--d-import=early", "--d-import=late"};
    assertThat(findings(words)).containsExactly(FINDING);
    assertThat(
            run("check", "--format=json", words[0], words[1], words[2])
                .json()
                .at("/units/cached")
                .asInt())
        .isOne();
    assertThat(findings(words[0], words[1], words[2], "--d-version=Lean")).isEmpty();

    decorum.write("late/lib.d", "void grow() @nogc;");
    assertThat(findings(words)).isEmpty();

    // A library is today's D, which does not infer this.
    decorum.write("early/lib.d", "void grow() {}");
    assertThat(findings(words)).containsExactly(FINDING);
  }

  @Test
  void shardsGiveTheSameFindings() {
    run("facts", "--shard=1/2", "-o", "1.bundle");
    run("facts", "--shard=2/2", "-o", "2.bundle");

    assertThat(findings("1.bundle", "2.bundle")).containsExactly(FINDING);
  }

  @Test
  void aSyntaxErrorHasACaretAndSparesOtherModules() {
    decorum
        .write("broken.d", "\nvoid f(int a { }\n")
        .write("user.d", "import broken;\n@nogc void g() { f(1); }");

    Outcome outcome = run("check");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).containsPattern("\\| void f\\(int a \\{ }\n *\\| {14}\\^");
    assertThat(findings())
        .containsExactly(FINDING, "broken.d:2 compile-error", "user.d:2 d-unresolved");
  }

  @Test
  void aMissingImportNamesTheFoldersSearched() {
    decorum.write("helper.d", "import absent.part;\n" + HELPER).write("lib/other.d", "");

    assertThat(run("check", "--d-import=lib").out())
        .contains(
            "helper.d:1:8: error: cannot find module 'absent.part' in " + folder.resolve("lib"))
        .contains("app.d:2:22: error");
  }

  @Test
  void modulesMayImportEachOther() {
    decorum
        .write("helper.d", "public import app, helper;\n" + HELPER)
        .write("app.d", "public " + SOURCE + "void f() { absent(); }");

    assertThat(findings()).containsExactly(FINDING, "app.d:3 d-unresolved");
  }

  @Test
  void aHugeFileIsRefused() {
    decorum.write("huge.d", " ".repeat((16 << 20) + 1));

    assertThat(run("check", "--format=json").json().findValuesAsText("message"))
        .contains("this file is larger than 16 MiB; split or exclude it");
  }

  @Test
  void encodingsAndLineEndingsChangeNothing() throws IOException {
    String text = "#!/usr/bin/env rdmd\n" + SOURCE;
    decorum.write("app.d", text);
    Outcome clean = run("check", "--format=json", "--no-cache");
    assertThat(clean.findings()).containsExactly("app.d:3 d-gc");
    List<byte[]> variants = new ArrayList<>(List.of(text.replace("\n", "\r").getBytes(UTF_8)));
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      variants.add(("\uFEFF" + text).getBytes(Charset.forName(encoding)));
      variants.add(text.replace("\n", "\r\n").getBytes(Charset.forName(encoding)));
    }

    for (byte[] variant : variants) {
      Files.write(folder.resolve("app.d"), variant);
      assertThat(run("check", "--format=json", "--no-cache").out()).isEqualTo(clean.out());
    }
  }

  @Test
  void anUnknownDefaultIsRefused() {
    Outcome outcome = run("check", "--d-defaults=nogc,fast");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("not 'fast'");
  }

  @Test
  void withNoCompilerOnlyTheLibraryIsLost() {
    decorum.write(
        "more.d",
        "import std.meta;\nimport std.stdio;\n@AliasSeq!nogc void f(int[int] m) { m.keys; }");

    Outcome outcome = withPath("").run("check", "--no-cache", "--format=json");

    assertThat(outcome.findings())
        .containsExactly(FINDING, "more.d:2 compile-error", "more.d:3 d-gc");
    assertThat(outcome.err()).contains("Phobos and druntime cannot be imported");
  }

  @Test
  void theCompilerSeesNoneOfTheProject() throws IOException {
    String ldc = Terminal.in(folder).output("sh", "-c", "command -v ldc2").strip();
    Path asked = folder.resolve("asked");
    decorum
        .writeScript("bin/ldc2", "/bin/cat question.d >> " + asked + "\nexec " + ldc + " \"$@\"")
        .write(
            "helper.d",
            """
            import std.algorithm, std.conv, std.stdio;
            struct Secret { int secret; }
            int secretly(int n) { return n; }
            void grow() {
              writeln(Secret(), 1.to!string);
              [1].map!secretly.sum;
              [1].map!"a + cast(int) `secret`.length".sum;
            }
            """);

    Outcome outcome =
        withPath(folder.resolve("bin").toString()).run("check", "--no-cache", "--format=json");

    assertThat(outcome.findings()).containsExactly(FINDING);
    String secret = "secret".chars().mapToObj("\\U%08X"::formatted).reduce("", String::concat);
    assertThat(Files.readString(asked))
        .contains("writeln")
        .doesNotContainIgnoringCase("secret")
        .doesNotContain(secret, folder.toString());
  }

  /** The PATH is that of the process, so this takes a new one. */
  private Terminal withPath(String path) {
    return Terminal.in(folder)
        .with("PATH", path)
        .through(
            System.getProperty("java.home") + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Ddecorum.home=" + Decorum.HOME,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
  }

  private List<String> findings(String... more) {
    List<String> words = new ArrayList<>(List.of("check", "--format=json"));
    words.addAll(List.of(more));
    return run(words.toArray(String[]::new)).findings();
  }

  private Outcome run(String... words) {
    List<String> all = new ArrayList<>(List.of(words));
    if (!all.contains("--no-cache")) {
      all.add("--cache-dir=.cache");
    }
    return decorum.run(all);
  }
}
