package dev.decorum.dlang;

import dev.decorum.facts.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What shapes the facts of a unit, and how that is written in {@link Unit#arguments()}. */
record Settings(List<Path> imports, List<String> versions, List<String> previews) {
  private static final String PREVIEW = "-preview=";
  private static final String IMPORT = "-I";
  private static final String VERSION = "-version=";

  static Settings of(Unit unit) {
    List<Path> imports = new ArrayList<>();
    List<String> versions = new ArrayList<>();
    List<String> previews = new ArrayList<>();
    for (String argument : unit.arguments()) {
      if (argument.startsWith(IMPORT)) {
        imports.add(unit.directory().resolve(argument.substring(IMPORT.length())).normalize());
      } else if (argument.startsWith(PREVIEW)) {
        previews.add(argument.substring(PREVIEW.length()));
      } else {
        versions.add(argument.substring(VERSION.length()));
      }
    }
    return new Settings(imports, versions, previews);
  }

  /** Folders under {@code directory} are written relative to it, so that the cache can move. */
  List<String> arguments(Path directory) {
    return Stream.of(
            imports.stream()
                .map(
                    folder ->
                        IMPORT
                            + (folder.startsWith(directory)
                                ? directory.relativize(folder)
                                : folder)),
            versions.stream().map(version -> VERSION + version),
            previews.stream().map(preview -> PREVIEW + preview))
        .flatMap(part -> part)
        .distinct()
        .toList();
  }
}
