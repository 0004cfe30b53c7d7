package dev.decorum.clang;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An installed clang with its development headers. Finding and describing it starts no process.
 *
 * @param executable the program, with links followed
 * @param prefix the folder that holds its {@code bin}, {@code include} and {@code lib}
 * @param version such as "22.1.8"
 */
public record Clang(Path executable, Path prefix, String version) {
  /** The release that the plugin is written for. Later ones are tried too. */
  public static final int RELEASE = 22;

  private static final String INSTALL =
      "apt-get install clang-" + RELEASE + " libclang-" + RELEASE + "-dev llvm-" + RELEASE + "-dev";
  private static final int LATER_RELEASES = 8;
  private static final Pattern VERSION =
      Pattern.compile("CLANG_VERSION_STRING \"((\\d{1,4})[^\"]*)\"");

  /**
   * Finds the program {@code name}, or with an empty name {@code $DECORUM_CLANG} or the installed
   * one.
   *
   * @throws InputException if it is missing or too old, or lacks its headers
   */
  public static Clang find(String name) {
    String chosen = name.isEmpty() ? System.getenv().getOrDefault("DECORUM_CLANG", "") : name;
    List<Path> found =
        (chosen.isEmpty() ? usualNames() : List.of(chosen))
            .stream()
                .flatMap(each -> placesOf(each).stream())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .map(FileNames::real)
                // A launcher's folder of links, such as ccache's, may come first on PATH.
                .filter(
                    file -> !chosen.isEmpty() || file.getFileName().toString().contains("clang"))
                .limit(1)
                .toList();
    if (found.isEmpty()) {
      throw new InputException(
          chosen.isEmpty()
              ? "C, C++ and Objective-C need clang %d, which is not on PATH; run `%s`, or name it with --clang"
                  .formatted(RELEASE, INSTALL)
              : "there is no clang at " + chosen + "; correct --clang or DECORUM_CLANG");
    }
    return at(found.get(0));
  }

  /** Describes the installation in enough detail to tell any upgrade. */
  String identity() {
    List<File> files = new ArrayList<>(List.of(executable.toFile()));
    File[] libraries =
        prefix
            .resolve("lib")
            .toFile()
            .listFiles((folder, name) -> name.startsWith("libclang-cpp."));
    if (libraries != null) {
      Arrays.sort(libraries);
      files.addAll(Arrays.asList(libraries));
    }
    StringBuilder text = new StringBuilder("clang " + version);
    files.forEach(
        file -> text.append("\n" + file + " " + file.length() + " " + file.lastModified()));
    return text.toString();
  }

  private static Clang at(Path executable) {
    Path prefix = executable.resolveSibling("..").normalize();
    Matcher version;
    try {
      Path header = prefix.resolve("include/clang/Basic/Version.inc");
      version = VERSION.matcher(Files.readString(header, ISO_8859_1));
    } catch (IOException missing) {
      throw lacksHeaders(executable);
    }
    if (!version.find() || !Files.exists(prefix.resolve("include/llvm/ADT/StringRef.h"))) {
      throw lacksHeaders(executable);
    }
    if (Integer.parseInt(version.group(2)) < RELEASE) {
      throw new InputException(
          "%s is clang %s, and Decorum needs %d; run `%s`"
              .formatted(executable, version.group(1), RELEASE, INSTALL));
    }
    return new Clang(executable, prefix, version.group(1));
  }

  private static InputException lacksHeaders(Path executable) {
    return new InputException(
        "%s has no development headers to build Decorum's plugin with; run `%s`"
            .formatted(executable, INSTALL));
  }

  private static List<String> usualNames() {
    List<String> names = new ArrayList<>();
    for (int release = RELEASE; release <= RELEASE + LATER_RELEASES; release++) {
      names.add("clang-" + release);
    }
    names.add("clang");
    return names;
  }

  /** Relative folders on PATH are left out, because they lie in the project under analysis. */
  private static List<Path> placesOf(String name) {
    if (name.contains("/")) {
      return List.of(Path.of(name).toAbsolutePath());
    }
    return Arrays.stream(System.getenv().getOrDefault("PATH", "/usr/bin").split(":", -1))
        .filter(folder -> folder.startsWith("/"))
        .map(folder -> Path.of(folder, name))
        .toList();
  }
}
