package dev.decorum.tests.swift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageTest {
  private static final String HIDDEN = "func helper() {}\n";
  private static final String USER = "@_transparent public func use() { helper() }\n";
  private static final String FINDING = "Sources/Core/Use.swift:1 transparent-nonpublic";

  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeManifest() {
    decorum = Decorum.in(folder).write("Package.swift", "the manifest is never read (");
  }

  @Test
  void eachTargetIsAModule() {
    decorum
        .write("Sources/Core/Deep/Helper.swift", HIDDEN)
        .write("Sources/Core/Use.swift", USER)
        .write("Sources/Core/Core.docc/Fragment.swift", "... }")
        .write("Sources/Other/Use.swift", USER)
        .write("Tests/CoreTests/Use.swift", USER);

    Outcome outcome = check();
    assertThat(outcome.findings()).containsExactly(FINDING);
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void filesDirectlyInSourcesMakeItOneTarget() {
    decorum.write("Sources/Helper.swift", HIDDEN).write("Sources/Core/Use.swift", USER);

    assertThat(check().findings()).containsExactly(FINDING);
  }

  @Test
  void oneFileSeesTheRestOfItsTargetAndReportsOnlyItself() {
    decorum
        .write("Sources/Core/Helper.swift", HIDDEN + USER.replace("use", "too"))
        .write("Sources/Core/Broken.swift", "}")
        .write("Sources/Core/Use.swift", USER);

    Outcome outcome = check("Sources/Core/Use.swift");
    assertThat(outcome.findings()).containsExactly(FINDING);
    assertThat(outcome.status()).isEqualTo(1);

    decorum.write("Sources/Core/Helper.swift", "public " + HIDDEN);
    assertThat(check("Sources/Core/Use.swift").findings()).isEmpty();
  }

  @Test
  void cTargetsAreLeftOutUnlessNamed() {
    decorum
        .write("Sources/Core/Helper.swift", HIDDEN)
        .write("Sources/Shims/shims.c", "#include \"needs_the_manifest.h\"\n");

    Outcome whole = check();
    assertThat(whole.status()).isZero();
    assertThat(whole.err()).contains("left out Sources/Shims/shims.c");
    assertThat(check("Sources/Core", "Sources/Shims").findings())
        .containsExactly("Sources/Shims/shims.c:1 compile-error");
  }

  @Test
  void theCacheFollowsEditsAndFlags() {
    decorum
        .write(
            "Sources/Core/Helper.swift",
            "#if OPEN\npublic " + HIDDEN + "#else\n" + HIDDEN + "#endif")
        .write("Sources/Core/Use.swift", USER)
        .write("Sources/Other/Helper.swift", HIDDEN);
    assertThat(cached(check())).isZero();

    Outcome again = check();
    assertThat(cached(again)).isEqualTo(3);
    assertThat(again.findings()).containsExactly(FINDING);
    assertThat(check("--swift-define", "OPEN").findings()).isEmpty();

    decorum.write("Sources/Core/Helper.swift", "public " + HIDDEN);
    Outcome edited = check();
    assertThat(cached(edited)).isEqualTo(1);
    assertThat(edited.findings()).isEmpty();
  }

  private static int cached(Outcome outcome) {
    return outcome.json().at("/units/cached").asInt();
  }

  private Outcome check(String... more) {
    List<String> words = new ArrayList<>(List.of("check", "--format=json", "--cache-dir=.cache"));
    words.addAll(List.of(more));
    return decorum.run(words);
  }
}
