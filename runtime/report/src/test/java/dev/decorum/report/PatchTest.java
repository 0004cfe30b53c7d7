package dev.decorum.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decorum.facts.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PatchTest {
  private static final String BEFORE =
      "void f();\n" + "\n".repeat(9) + "/* é */ void g();\n@@ -\nvoid h();\n";
  private static final String AFTER = BEFORE.replace("()", "() SAFE");

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  private Patch patch(String file, Path workingDirectory) {
    List<Insertion> insertions =
        Stream.of(
                project.at(file, 13, 9),
                project.at(file, 1, 9),
                project.at(file, 11, 17),
                project.at(file, 1, 9))
            .map(position -> new Insertion(position, " SAFE"))
            .toList();
    return Patch.of(insertions, new Sources(workingDirectory));
  }

  private static void git(Path folder, Patch input, String... words) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(words)).toList();
    Process git =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try (OutputStream in = git.getOutputStream()) {
      if (input != null) {
        input.write(in);
      }
    }
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.waitFor()).as(output).isZero();
  }

  private static Arguments form(String name, Function<String, byte[]> store) {
    return Arguments.of(name, store);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("plain.h", text -> text.getBytes(UTF_8)),
        form("latin1.h", text -> text.getBytes(ISO_8859_1)),
        form("stray.h", text -> (text.replace("é", "Ã©") + "// é").getBytes(ISO_8859_1)),
        form("marked.h", text -> ("\uFEFF" + text).getBytes(UTF_8)),
        form("falsely-marked.h", text -> ("\u00EF\u00BB\u00BF" + text).getBytes(ISO_8859_1)),
        form("utf16.h", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
        form("crlf.h", text -> text.replace("\n", "\r\n").getBytes(UTF_8)),
        form("cr.h", text -> text.replace("\n", "\r").getBytes(UTF_8)),
        form("mixed.h", text -> text.replaceFirst("\n", "\r\n").getBytes(UTF_8)),
        form("unended.h", text -> text.stripTrailing().getBytes(UTF_8)),
        form("my folder/two words.h", text -> text.getBytes(UTF_8)),
        form("-größe \"q\"\\\t\n.h", text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void gitAndApplyBothChangeOnlyTheInsertedBytes(String name, Function<String, byte[]> store)
      throws Exception {
    Path file = project.write(name, store.apply(BEFORE));
    Patch patch = patch(name, project.folder);
    assertThat(file).hasBinaryContent(store.apply(BEFORE));
    assertThat(patch.insertions()).isEqualTo(3);

    git(project.folder, patch, "apply");
    assertThat(file).hasBinaryContent(store.apply(AFTER));

    project.write(name, store.apply(BEFORE));
    patch.apply();
    assertThat(file).hasBinaryContent(store.apply(AFTER));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void aRewriteChangesOnlyTheReplacedBytes(String name, Function<String, byte[]> store)
      throws IOException {
    Path file = project.write(name, store.apply(BEFORE));
    Rewrite rewrite = new Rewrite();
    rewrite.replace(project.at(name, 11, 9), project.at(name, 11, 13), 0, "int");

    assertThat(rewrite.applyTo(file)).isEqualTo(store.apply(BEFORE.replace("void g", "int g")));
  }

  @Test
  void pathsStartAtTheRootOfTheRepositoryAndPassLinks() throws Exception {
    Path file = project.write("lib/real/a.h", BEFORE);
    Files.createSymbolicLink(project.folder.resolve("include"), file.getParent());
    git(project.folder, null, "init", "-q");
    Path lib = project.folder.resolve("lib");

    git(lib, patch("include/a.h", lib), "apply");

    assertThat(file).hasContent(AFTER);
  }

  @Test
  void filesAboveTheWorkingDirectoryMoveTheRootUp() throws Exception {
    Path file = project.write("src/a.h", BEFORE);
    Patch patch = patch("src/a.h", Files.createDirectory(project.folder.resolve("build")));

    git(patch.root(), patch, "apply");

    assertThat(file).hasContent(AFTER);
  }

  @Test
  void insertedLinesEndAsTheFilesOwnDo() throws IOException {
    Path file = project.write("a.h", "b\r\n");

    Patch.of(List.of(new Insertion(project.at("a.h", 1, 1), "a\n")), new Sources(project.folder))
        .apply();

    assertThat(Files.readString(file)).isEqualTo("a\r\nb\r\n");
  }

  @Test
  void aChangedLineIsRemovedBeforeItIsAdded() {
    byte[] diff = GitDiff.of("a.h", "a\nb\nc\n".getBytes(UTF_8), "a\nB\nC\n".getBytes(UTF_8));
    assertThat(new String(diff, UTF_8)).endsWith(" a\n-b\n-c\n+B\n+C\n");
  }

  @Test
  void aFileThatShrankIsRefused() throws IOException {
    project.write("a.h", "void f();\n");

    assertThatThrownBy(() -> patch("a.h", project.folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.h has no line 13");
  }
}
