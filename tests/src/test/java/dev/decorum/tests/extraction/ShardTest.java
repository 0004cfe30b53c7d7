package dev.decorum.tests.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decorum.tests.Decorum;
import dev.decorum.tests.Decorum.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to the facts gives one report, and a wrong set of bundles is an error. */
class ShardTest {
  private static final int UNITS = 12;

  @TempDir static Path folder;
  private static Decorum decorum;
  private static String plainReport;

  @BeforeAll
  static void writeBundles() {
    decorum = checkout("main");
    Outcome plain =
        Workspace.check(decorum, "-p", "build", "src", "--no-cache", "--no-shared-headers");
    assertThat(Workspace.violations(plain)).hasSize(3 * UNITS - 1);
    plainReport = Workspace.report(plain);
    for (int shard = 1; shard <= 3; shard++) {
      writeShard(decorum, shard + "/3", shard + ".bundle");
    }
  }

  @Test
  void sharedHeadersAndAWarmCacheGiveThePlainReport() throws IOException {
    Outcome cold = Workspace.check(decorum, "-p", "build", "src", "--cache-dir", "../cache");
    Outcome kept = Workspace.check(decorum, "-p", "build", "src", "--cache-dir", "../cache");
    Files.delete(Workspace.answersIn(decorum.directory().resolve("../cache")).get(0));
    Outcome warm = Workspace.check(decorum, "-p", "build", "src", "--cache-dir", "../cache");

    assertThat(cold.err()).contains("among " + UNITS + " units").doesNotContain("cannot share");
    assertThat(Workspace.report(cold)).isEqualTo(plainReport);
    assertThat(Workspace.report(kept)).isEqualTo(plainReport);
    assertThat(Workspace.units(warm, "extracted")).isZero();
    assertThat(Workspace.report(warm)).isEqualTo(plainReport);
  }

  @Test
  void threeShardsInAnyOrderGiveThePlainReport() {
    assertThat(Workspace.report(check(decorum, "3", "1", "2"))).isEqualTo(plainReport);
  }

  @Test
  void eachShardAndTheCheckMayHaveACheckoutOfItsOwn() {
    writeShard(checkout("second runner/work"), "2/3", "moved.bundle");

    assertThat(Workspace.report(check(checkout("third/a/b"), "1", "moved", "3")))
        .isEqualTo(plainReport);
  }

  @Test
  void aShardMayBeEmptyOrHoldAnError() {
    Decorum small = Decorum.in(folder.resolve("small")).write("a.c", "int broken(\n");
    Outcome first = small.run("facts", "--no-cache", "--shard", "1/2", "-o", "../a.bundle");
    Outcome second = small.run("facts", "--no-cache", "--shard", "2/2", "-o", "../b.bundle");

    assertThat(List.of(first.status(), second.status())).containsExactly(2, 0);
    assertThat(Workspace.report(check(small, "a", "b")))
        .isEqualTo(Workspace.report(Workspace.check(small, "--no-cache")));
  }

  @Test
  void aSourceEditedSinceIsNoted() {
    Outcome run = check(checkout("later").write("src/unit0.cpp", "\n"), "1", "2", "3");

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("unit0.cpp has changed since");
  }

  @Test
  void aMissingShardIsNamed() {
    assertRefused(check(decorum, "1", "3"), "shard 2/3 is missing");
    assertRefused(check(decorum, "2"), "shards 1/3, 3/3 are missing");
  }

  @Test
  void aRepeatedShardIsNamed() throws IOException {
    Files.copy(folder.resolve("2.bundle"), folder.resolve("copy.bundle"));

    assertRefused(check(decorum, "1", "2", "copy", "3"), "shard 2/3 is repeated", "copy.bundle");
  }

  @Test
  void aDamagedShardIsNamed() throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve("2.bundle"));
    List<byte[]> versions = new ArrayList<>();
    for (int length : List.of(0, 10, whole.length / 2, whole.length - 1, whole.length + 1)) {
      versions.add(Arrays.copyOf(whole, length));
    }
    for (int place : List.of(0, 17, 40, whole.length - 20)) {
      versions.add(whole.clone());
      versions.get(versions.size() - 1)[place] ^= 1;
    }
    for (byte[] damaged : versions) {
      Files.write(folder.resolve("bad.bundle"), damaged);

      assertRefused(check(decorum, "1", "bad", "3"), "bad.bundle is damaged");
    }
  }

  @Test
  void aShardOfAnotherCountIsNamed() {
    writeShard(decorum, "2/12", "twelfth.bundle");

    assertRefused(check(decorum, "1", "twelfth", "3"), "twelfth.bundle", "shards 2/12 and 1/3");
  }

  @Test
  void aShardOfOtherSourcesFlagsOrHeadersIsNamed() {
    writeShard(checkout("edited").write("src/unit0.cpp", "\n"), "3/3", "source.bundle");
    writeShard(decorum, "3/3", "flags.bundle", "--", "-DNDEBUG");
    writeShard(checkout("header").write("include/level.h", "// other\n"), "3/3", "header.bundle");

    assertRefused(check(decorum, "1", "2", "source"), "source.bundle", "other sources or flags");
    assertRefused(check(decorum, "1", "2", "flags"), "flags.bundle", "other sources or flags");
    assertRefused(
        check(decorum, "1", "2", "header"), "header.bundle", "different versions of", "level.h");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0/3", "4/3", "2", "1/0", "1/10001", "a/b"})
  void anImpossibleShardIsRefused(String shard) {
    assertRefused(decorum.run("facts", "src", "--shard", shard, "-o", "../x"), "--shard takes I/N");
  }

  private static void assertRefused(Outcome run, String... words) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(words);
  }

  /** Its chains cross units, and pass through a header's templates, lambdas and unnamed types. */
  private static Decorum checkout(String name) {
    Decorum checkout = Decorum.in(folder.resolve(name)).write("include/level.h", "");
    checkout.write(
        "include/shared.h",
        """
        #pragma once
        #include <initializer_list>
        #include <new>
        #include "level.h"
        template <class F> void apply(F action) { action(); }
        inline struct { void operator()() { new int; } } unnamed;
        inline void grow() { apply([] { apply(unnamed); }); }
        static void own() { throw 1; }
        inline void excused() noexcept [[clang::nonblocking]] {
          grow(); // decorum-ignore effect-violation: only at the start
        }
        inline void rest() {} // decorum-ignore effect-violation: no longer needed
        """);
    List<Map<String, Object>> entries = new ArrayList<>();
    for (int i = 0; i < UNITS; i++) {
      checkout.write(
          "src/unit" + i + ".cpp",
          """
          #include "shared.h"
          void step%d();
          void step%d() { %s; }
          void play%2$d() noexcept [[clang::nonblocking]] {
            step%2$d();
            apply([] { grow(); });
            %s;
          }
          """
              .formatted(
                  i + 1,
                  i,
                  i + 1 < UNITS ? "step" + (i + 1) + "()" : "own()",
                  i == 0 ? "rest()" : "own()"));
      Path root = checkout.directory();
      String file = root + "/src/unit" + i + ".cpp";
      entries.add(
          Workspace.entry(
              root.resolve("build"), file, List.of("c++", "-I" + root + "/include", "-c", file)));
    }
    return checkout
        .write(
            "src/other.swift", "func hidden() {}\n@_transparent public func shown() { hidden() }\n")
        .write("build/compile_commands.json", Workspace.database(entries));
  }

  private static void writeShard(Decorum checkout, String shard, String name, String... more) {
    List<String> words = new ArrayList<>(List.of("facts", "-p", "build", "src", "--no-cache"));
    words.addAll(List.of("--shard", shard, "-o", folder.resolve(name).toString()));
    words.addAll(List.of(more));
    Outcome run = checkout.run(words);
    assertThat(run.status()).as("%s", run).isZero();
  }

  private static Outcome check(Decorum checkout, String... names) {
    return Workspace.check(
        checkout,
        Stream.of(names).map(name -> folder + "/" + name + ".bundle").toArray(String[]::new));
  }
}
