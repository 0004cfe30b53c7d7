package dev.decorum.tests.d;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DubTest {
  private static final String FAULTY = "@nogc void f() { new int; }";
  private static final String USER = "import dep; version (Fast) @nogc void f() { grow(); }";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeSources() {
    decorum =
        Decorum.in(folder)
            .write("lib/user.d", USER)
            .write("lib/user_old.d", FAULTY)
            .write("inc/dep.d", "void grow();" + FAULTY)
            .write("scripts/tool.d", FAULTY);
  }

  @Test
  void aJsonRecipeNeedsNoFlagsAndRunsNothing() {
    decorum.write(
        "dub.json",
        """
        {"name": "a", "sourcePaths": ["lib"], "importPaths": ["inc"],
         "excludedSourceFiles": ["lib/*_old.d"], "sourcePaths-windows": ["scripts"],
         "preGenerateCommands": ["touch $PACKAGE_DIR/ran"],
         "configurations": [{"name": "first", "versions": ["Fast"]}, {"name": "second"}],}
        """);

    assertThat(check().findings()).containsExactly("lib/user.d:1 d-gc");
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void anSdlRecipeDoesLikewiseAndTheCacheFollowsIt() {
    String recipe =
        """
        name "a" # a comment
        sourcePaths "lib"; importPaths `inc`
        excludedSourceFiles "lib/*_old.d"
        sourcePaths "scripts" platform="windows"
        """;
    decorum.write("dub.sdl", recipe + "configuration \"first\" {\n versions \"Fast\"\n}");
    assertThat(check().findings()).containsExactly("lib/user.d:1 d-gc");

    decorum.write("dub.sdl", recipe);
    assertThat(check().findings()).isEmpty();
  }

  @Test
  void subpackagesCountAndOtherPackagesInsideDoNot() {
    decorum
        .write("dub.sdl", "name \"a\"\nsubPackage \"part\"")
        .write("source/dep.d", "void grow();")
        .write("part/dub.sdl", "name \"part\"\ndependency \"a\" version=\"*\"\nversions \"Fast\"")
        .write("part/source/user.d", USER)
        .write("test/data/dub.sdl", "name \"data\"")
        .write("test/data/source/app.d", FAULTY);

    assertThat(check().findings()).containsExactly("part/source/user.d:1 d-gc");
    assertThat(check("test").findings()).containsExactly("test/data/source/app.d:1 d-gc");
  }

  @Test
  void fetchedDependenciesAreLibraries() {
    decorum
        .write(
            "dub.json",
            "{\"name\": \"a\", \"versions\": [\"Fast\"], \"dependencies\": {\"b\": \"*\"}}")
        .write("dub.selections.json", "{\"versions\": {\"b\": \"1.0.0\", \"c\": \"2.0.0\"}}")
        .write("source/user.d", USER)
        .write(".dub/packages/b-1.0.0/b/dub.sdl", "name \"b\"\ndependency \"c\" version=\"*\"")
        .write(".dub/packages/c/2.0.0/c/dub.sdl", "name \"c\"")
        .write(".dub/packages/c/2.0.0/c/src/dep.d", "void grow() {}" + FAULTY);

    assertThat(check().findings()).containsExactly("source/user.d:1 d-gc");
  }

  @Test
  void underDip1000TheAddressOfALocalIsNoError() {
    decorum
        .write("source/a.d", "@safe void f(int n) { auto p = &n; }")
        .write("dub.sdl", "name \"a\"");
    assertThat(check().findings()).containsExactly("source/a.d:1 d-safety");

    decorum.write("dub.sdl", "name \"a\"\ndflags \"-preview=dip1000\"");
    assertThat(check().findings()).isEmpty();
  }

  @Test
  void aBadRecipeIsRefusedWithItsLine() {
    decorum.write("dub.sdl", "name \"a\"\nversions \"Fast");
    assertRefused("dub.sdl:2: this string never ends");

    decorum.write("dub.sdl", "a {\n".repeat(65));
    assertRefused("nested more than 64 deep");

    decorum.write("dub.sdl", "sourcePaths \"absent\"");
    assertRefused("dub.sdl builds none of the .d files here");

    decorum.write("dub.json", "{\n\"name\": }");
    assertRefused("dub.json:2: ");

    decorum.write("dub.json", "{\"a\":" + "[".repeat(65));
    assertRefused("64");

    decorum.write("dub.json", " ".repeat((4 << 20) + 1));
    assertRefused("larger than 4 MiB");
  }

  private void assertRefused(String message) {
    Outcome outcome = check();
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  private Outcome check(String... more) {
    List<String> words = new ArrayList<>(List.of("check", "--format=json", "--cache-dir=.cache"));
    words.addAll(List.of(more));
    return decorum.run(words);
  }
}
