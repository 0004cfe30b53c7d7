package dev.decorum.tests.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@link InstallTest} has the faults that need a user of their own. */
class DoctorTest {
  @TempDir Path folder;
  private Decorum decorum;

  @BeforeEach
  void start() {
    decorum = Decorum.in(folder).with("SOUFFLE", "").with("PATH", folder + "/bin");
  }

  @Test
  void absentOptionalToolsAreNoFailure() {
    Outcome doctor = decorum.run("doctor");

    assertThat(doctor.out().lines().filter(line -> !line.startsWith(" ")))
        .map(line -> line.substring(0, 17).strip())
        .containsExactly(
            "ok       Java",
            "ok       clang",
            "ok       plugin",
            "ok       cache",
            "optional ldc2",
            "optional Soufflé");
    assertThat(doctor.out()).contains("lost: D's standard library", "lost: --engine souffle");
    assertThat(doctor.status()).isZero();
  }

  @Test
  void optionalToolsAreFoundAndTried() {
    decorum.writeScript("bin/ldc2", "");
    decorum.writeScript("bin/souffle", "echo 'Version: 2.5'");
    assertThat(decorum.run("doctor").out()).contains("ok       ldc2", "ok       Soufflé  2.5 at");

    decorum.writeScript("bin/souffle", "exit 127");
    assertThat(decorum.run("doctor").out()).contains("souffle does not run");
  }

  @Test
  void aClangWithoutHeadersOrTooOldIsNamed() {
    decorum.writeScript("llvm/bin/clang", "");
    assertMissing("clang", "has no development headers", "--clang", "llvm/bin/clang");

    decorum
        .write("llvm/include/clang/Basic/Version.inc", "#define CLANG_VERSION_STRING \"14.0.6\"")
        .write("llvm/include/llvm/ADT/StringRef.h", "");
    assertMissing("clang", "is clang 14.0.6, and Decorum needs 22", "--clang", "llvm/bin/clang");
  }

  @Test
  void anUnusableCacheIsNamed() {
    decorum.write("file", "");

    assertMissing("cache", "cannot write to", "--cache-dir", "file/cache");
  }

  private void assertMissing(String subject, String cause, String option, String value) {
    Outcome doctor = decorum.run("doctor", option, value);

    assertThat(doctor.out())
        .containsPattern(
            "missing +%s .*%s.*\n +lost: .+\n +mend: run `.+`".formatted(subject, cause));
    assertThat(doctor.status()).isEqualTo(1);
  }
}
