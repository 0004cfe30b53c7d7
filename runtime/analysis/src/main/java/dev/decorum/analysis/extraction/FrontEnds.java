package dev.decorum.analysis.extraction;

import dev.decorum.facts.Digest;
import dev.decorum.facts.FrontEnd;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Unit;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The installed front ends, and the code that they consist of. */
final class FrontEnds {
  private static final Map<Path, Long> CODE_DIGESTS = new ConcurrentHashMap<>();

  private final List<FrontEnd> all;

  FrontEnds(List<FrontEnd> all) {
    this.all = List.copyOf(all);
  }

  List<FrontEnd> all() {
    return all;
  }

  FrontEnd of(Unit unit) {
    for (FrontEnd frontEnd : all) {
      if (frontEnd.language().equals(unit.language())) {
        return frontEnd;
      }
    }
    throw new InputException(
        "no front end for the language "
            + unit.language()
            + " is installed; install Decorum again");
  }

  /** Identifies the jar or folder that holds a class, so that no facts outlive a change to it. */
  static long codeOf(Class<?> type) {
    return CODE_DIGESTS.computeIfAbsent(placeOf(type), FrontEnds::digestOf);
  }

  static Path placeOf(Class<?> type) {
    try {
      return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toPath();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Leaves out a jar's times, so that building the same code again drops nothing. */
  private static long digestOf(Path place) {
    Digest digest = new Digest();
    try {
      if (Files.isDirectory(place)) {
        try (Stream<Path> files = Files.walk(place)) {
          for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
            digest.addContent(file);
          }
        }
      } else {
        try (ZipFile jar = new ZipFile(place.toFile())) {
          jar.stream()
              .filter(entry -> !entry.getName().startsWith("META-INF/"))
              .map(entry -> entry.getName() + entry.getCrc())
              .sorted()
              .forEachOrdered(digest::add);
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot read " + place + "; install Decorum again", e);
    }
    return digest.value();
  }
}
