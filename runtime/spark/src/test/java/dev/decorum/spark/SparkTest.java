package dev.decorum.spark;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher against a real cluster. The test that kills a worker comes last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkTest {
  private static final int UNITS = 16;
  private static final String LOOPBACK_IN_PROC = "0100007F";

  @TempDir static Path folder;
  private static Cluster cluster;
  private static String plainReport;
  private static final List<Process> runs = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    writeProject(Files.createDirectories(folder.resolve("project/größe")));
    cluster = new Cluster(Files.createDirectory(folder.resolve("cluster")));
    cluster.start();
    plainReport = report(check("--no-cache", "--no-shared-headers"));
    assertThat(plainReport).contains("größe/unit0.cpp", "größe/unit15.cpp", "calls 'malloc'");
  }

  @AfterAll
  static void stop() throws InterruptedException {
    for (Process run : runs) {
      Cluster.kill(run);
    }
    cluster.stop();
  }

  @Test
  @Order(1)
  void eachDaemonHasOnePortAndThatOnLoopback() throws IOException {
    assertThat(cluster.daemons()).hasSize(3);
    for (Process daemon : cluster.daemons()) {
      assertThat(Cluster.addressesOf(daemon)).containsExactly(LOOPBACK_IN_PROC);
    }
  }

  @Test
  @Order(2)
  void twoWorkersGiveThePlainReportAndFillTheCache() throws Exception {
    assertThat(report(check("--spark", cluster.url(), "--cache-dir", "../filled")))
        .isEqualTo(plainReport);
    assertThat(cluster.executorLogs("first")).contains("Finished task");
    assertThat(cluster.executorLogs("second")).contains("Finished task");

    assertThat(report(check("--cache-dir", "../filled")))
        .isEqualTo(
            plainReport.replace(
                "\"extracted\": 17, \"cached\": 0", "\"extracted\": 0, \"cached\": 17"))
        .isNotEqualTo(plainReport);
  }

  @Test
  @Order(3)
  void aWorkerKilledHalfwayChangesNothing() throws Exception {
    Process run = check("--spark", cluster.url(), "--cache-dir", "../halfway", "--verbose");
    Process victim =
        Cluster.await(
            "a worker that parses after the first results",
            () -> {
              assertThat(run.isAlive()).as(errors()).isTrue();
              return unitsIn(folder.resolve("halfway/v1")) < UNITS / 4
                  ? Optional.empty()
                  : cluster.workers().stream().filter(SparkTest::isParsing).findAny();
            });
    Cluster.kill(victim);

    assertThat(report(run)).isEqualTo(plainReport);
    assertThat(errors()).contains("Lost executor");
  }

  /** Each unit's constraint is broken in the next unit, and the last one's in a library. */
  private static void writeProject(Path sources) throws IOException {
    Files.writeString(
        sources.resolve("shared.h"),
        """
        #pragma once
        #include <cstdlib>
        #include <vector>
        template <class T> void keep(std::vector<T> &all) { all.push_back(T()); }
        """);
    for (int i = 0; i < UNITS; i++) {
      Files.writeString(
          sources.resolve("unit" + i + ".cpp"),
          """
          #include "shared.h"
          void step%d();
          void step%d() { %s; }
          void play%2$d(std::vector<int> &all) noexcept [[clang::nonblocking]] {
            step%2$d();
            keep(all);
          }
          """
              .formatted(i + 1, i, i + 1 < UNITS ? "step" + (i + 1) + "()" : "(void)malloc(1)"));
    }
    Files.writeString(
        sources.resolve("other.swift"),
        "func hidden() {}\n@_transparent public func shown() { hidden() }\n");
  }

  private static Process check(String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of(Cluster.HOME.resolve("decorum").toString()));
    words.addAll(List.of("check", ".", "--no-project", "--format", "json"));
    words.addAll(List.of(options));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.resolve("project").toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SPARK_"));
    builder.environment().putAll(cluster.environment());
    runs.add(builder.start());
    return runs.get(runs.size() - 1);
  }

  private static String report(Process run) throws Exception {
    assertThat(run.waitFor(10, MINUTES)).as(errors()).isTrue();
    assertThat(run.exitValue()).as(errors()).isEqualTo(1);
    return Files.readString(folder.resolve("out"));
  }

  private static String errors() throws IOException {
    return Files.readString(folder.resolve("err"));
  }

  private static long unitsIn(Path cache) throws IOException {
    if (!Files.isDirectory(cache)) {
      return 0;
    }
    try (Stream<Path> files = Files.list(cache)) {
      return files.filter(file -> file.toString().endsWith(".unit")).count();
    }
  }

  private static boolean isParsing(Process worker) {
    return worker
        .descendants()
        .anyMatch(each -> each.info().command().orElse("").contains("clang"));
  }
}
