package dev.decorum.tests.cli;

import static dev.decorum.tests.cli.Project.VIOLATION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectOptionsTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void writeProject() {
    decorum = Project.in(folder);
  }

  @Test
  void theFileIsFoundFromASubfolderAndItsPathsStartBesideIt() {
    decorum
        .write("rand.dl", Project.NO_RAND)
        .write("other/broken.c", "int f( {\n")
        .write("decorum.toml", "version = 1\npaths = ['src']\nrules = ['rand.dl']\n");

    assertThat(Decorum.in(folder.resolve("src")).run("check", "--format", "json").findings())
        .containsExactly("bus.c:6 no-rand", "mixer.c:4 effect-violation");
  }

  @Test
  void theCommandLineWins() {
    decorum.write("decorum.toml", "version = 1\ndisable = 'effect-violation'\nfail-on = 'never'\n");

    assertThat(decorum.run("check", "--fail-on", "warning").status()).isZero();
    assertThat(decorum.run("check", "--enable", "effect-violation").status()).isZero();
    assertThat(decorum.run("check", "--enable", "effect-violation", "--fail-on=warning").status())
        .isEqualTo(1);
    assertThat(decorum.run("check", "--no-project").status()).isEqualTo(1);
  }

  @Test
  void anUnknownRuleIsLocated() {
    Outcome check =
        decorum.write("decorum.toml", "version = 1\ndisable = ['effect-violatio']\n").run("check");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("decorum.toml:2:1", "did you mean 'effect-violation'?");
  }

  @Test
  void itsCompilerFlagsApplyButLoadNoPlugin() {
    decorum
        .write("src/flag.c", "#ifndef ON\n#error off\n#endif\n")
        .write("decorum.toml", "version = 1\ncompiler-flags = ['-DON', '-fplugin=./absent.so']\n");

    Outcome check = decorum.run("check", "--format", "json", "--verbose");

    assertThat(check.findings()).containsExactly(VIOLATION);
    assertThat(check.err()).contains("-fplugin=./absent.so");
  }

  @Test
  void itsRulesDoNotReachSouffleUnlessTheUserNamesThem() {
    decorum
        .write("rand.dl", Project.NO_RAND)
        .write("decorum.toml", "version = 1\nrules = ['rand.dl']\n");

    Outcome check = decorum.run("check", "--engine", "souffle");

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("decorum.toml:2:1", "name each with --rules");
  }
}
