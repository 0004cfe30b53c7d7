package dev.decorum.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.clang.Clang;
import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import dev.decorum.tests.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs a release of the working tree in all three ways, read-only, for an ordinary user. */
class InstallTest {
  private static final String BUILDS_PLUGIN = "building the plugin";

  @TempDir static Path root;
  private static Terminal installer;
  private Path home;
  private Terminal user;

  @BeforeAll
  static void releaseAndInstall() {
    installer = Terminal.in(root).with("SOURCES", Decorum.HOME.toString());
    installer
        .with("DECORUM_ARCHIVE", "off")
        .output(
            "bash",
            "-ec",
            """
            umask 022
            chmod 755 .
            git init -q --bare origin.git
            git() { command git -c user.name=test -c user.email=test@localhost "$@"; }
            git --git-dir origin.git --work-tree "$SOURCES" add -A
            git --git-dir origin.git --work-tree "$SOURCES" commit -qm snapshot --no-gpg-sign
            git clone -q "file://$PWD/origin.git" 'the clone'
            'the clone/scripts/release' release
            'the clone/decorum' --version
            mkdir 'the archive'
            tar -xf release/*.tar.gz -C 'the archive' --strip-components 1
            dpkg-deb -x release/*.deb 'the package'
            chmod -R a-w the*
            """);
  }

  /** JUnit would warn of each link that leads out of its folder. */
  @AfterAll
  static void removeLinks() {
    installer.output("bash", "-ec", "find home* -type l -delete");
  }

  @BeforeEach
  void addUser() throws IOException {
    home = Files.createTempDirectory(root, "home");
    Decorum.in(home)
        .write("src/bus.cpp", "int *grow() { return new int; }\n")
        .write(
            "src/mixer.cpp",
            """
            int *grow();
            void render() noexcept [[clang::nonblocking]] { grow(); }
            """)
        .write("slow.c", "#pragma clang optnone on\nint slow(void) { return 1; }\n")
        .write("other/lib.swift", "@_transparent func again() { again() }\n")
        .write("other/sum.dl", ".decl n(x: number)\n.output n(IO=stdout)\nn(6 * 7).\n");
    user = Newcomer.at(home);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"the archive/bin/decorum", "the package/usr/bin/decorum", "the clone/decorum"})
  void checksAndCompiles(String launcher) {
    Terminal decorum = user.through(root.resolve(launcher).toString());
    assertThat(user.output("id", "-u").strip()).isNotEqualTo("0");
    assertThat(user.run("touch", root.resolve(launcher) + ".new").status()).isNotZero();

    Outcome check = decorum.run("check", "src", "--format", "json");

    assertThat(check.findings()).containsExactly("src/mixer.cpp:2 effect-violation");
    assertThat(check.out()).contains("src/bus.cpp");
    assertThat(check.err()).isEmpty();
    assertThat(check.status()).isEqualTo(1);
    assertThat(decorum.output("cc clang-22 -O2 -S -emit-llvm -o - slow.c".split(" ")))
        .contains(" optnone ");
  }

  @Test
  void thePluginFollowsTheInstalledClang() throws IOException {
    Path installed = Clang.find("").prefix();
    user.with("LLVM", installed.toString())
        .output(
            "bash",
            "-ec",
            """
            mkdir -p llvm/bin
            cp "$LLVM/bin/clang" llvm/bin
            ln -s clang llvm/bin/clang-22
            ln -s "$LLVM/bin/llvm-config" llvm/bin
            ln -s "$LLVM"/{include,lib} llvm
            """);
    Terminal decorum =
        user.with("PATH", home + "/llvm/bin:/usr/bin:/bin")
            .through(root + "/the package/usr/bin/decorum");
    String[] compile = {"cc", "clang-22", "-c", "src/bus.cpp"};

    Outcome first = decorum.run("check", "src", "--format", "json");
    assertThat(first.err()).contains(BUILDS_PLUGIN);
    assertThat(first.findings()).containsExactly("src/mixer.cpp:2 effect-violation");
    assertThat(decorum.run(compile)).isEqualTo(new Outcome(0, "", ""));

    // An upgrade in place. This clang fails at once, which spares the test a second build.
    Files.writeString(home.resolve("llvm/bin/clang"), "#!/bin/sh\necho upgraded >&2\nexit 1\n");
    for (Outcome run : List.of(decorum.run("check", "src"), decorum.run(compile))) {
      assertThat(run.out() + run.err()).contains(BUILDS_PLUGIN, "does not build", "upgraded");
      assertThat(run.status()).isEqualTo(2);
    }
  }

  @Test
  void onlyTheCFamilyNeedsClang() {
    user.output("bash", "-ec", "mkdir bin; ln -s $(type -P bash env readlink) bin");
    Terminal decorum = user.through("PATH=" + home + "/bin", root + "/the archive/bin/decorum");

    Outcome swift = decorum.run("check", "other/lib.swift", "--format", "json");
    assertThat(swift.findings())
        .singleElement()
        .asString()
        .startsWith("other/lib.swift:1 transparent-");
    assertThat(swift.err()).isEmpty();
    assertThat(decorum.output("datalog", "other/sum.dl")).contains("42");

    Outcome cpp = decorum.run("check", "src");
    assertThat(cpp.out() + cpp.err()).contains("need clang 22", "apt-get install clang-22");
    assertThat(cpp.status()).isEqualTo(2);

    Outcome doctor = decorum.run("doctor");
    assertThat(doctor.out())
        .containsSubsequence(
            "ok       Java",
            "missing  clang",
            "lost: C, C++ and Objective-C",
            "mend: run `apt-get install clang-22 libclang-22-dev llvm-22-dev`",
            "missing  plugin",
            "ok       cache",
            "optional ldc2",
            "mend: run `apt-get install ldc`",
            "optional Soufflé");
    assertThat(doctor.status()).isEqualTo(1);
  }

  @Test
  void doctorsCommandMendsADamagedPlugin() {
    Terminal decorum = user.through(root + "/the archive/bin/decorum");
    user.output("bash", "-ec", "truncate -s 10 .cache/decorum/tools/*.so");

    Outcome doctor = decorum.run("doctor");

    assertThat(doctor.out()).contains("missing  plugin   does not load");
    user.output("bash", "-ec", doctor.out().replaceFirst("(?s).*?mend: run `([^`]*)`.*", "$1"));
    assertThat(home.resolve(".cache/decorum/tools")).isEmptyDirectory();
  }

  @Test
  void theReleaseHoldsItsManualsAndNamesItsNeeds() {
    Terminal shell = installer.with("MANWIDTH", "200").through("bash", "-ec");

    assertThat(shell.output("dpkg-deb -f release/*.deb Depends"))
        .contains("java17-runtime-headless", "clang-22", "libclang-22-dev", "llvm-22-dev");
    assertThat(shell.output("cd release; sha256sum -c SHA256SUMS").lines()).hasSize(2);
    for (String share : List.of("'the archive'/share", "'the package'/usr/share")) {
      Outcome manual = shell.run("man --warnings -M " + share + "/man decorum");
      assertThat(manual.out()).contains("doctor", "--baseline");
      assertThat(manual.err()).isEmpty();
      assertThat(
              shell.output(
                  """
                  source %s/bash-completion/completions/decorum
                  COMP_WORDS=(decorum check --bas) COMP_CWORD=2 COMP_LINE='decorum check --bas'
                  $(complete -p decorum | grep -o '_complete\\S*') || true
                  echo "${COMPREPLY[@]}"
                  """
                      .formatted(share)))
          .isEqualTo("--baseline\n");
    }
  }
}
