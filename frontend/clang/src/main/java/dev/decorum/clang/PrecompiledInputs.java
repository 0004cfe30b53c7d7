package dev.decorum.clang;

import dev.decorum.facts.FileNames;
import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/**
 * Replaces a build's precompiled headers with their sources. The precompiled files may be missing,
 * old or from another compiler, and they do not replay their pragmas.
 */
final class PrecompiledInputs {
  private static final List<String> SUFFIXES = List.of(".gch", ".pch");
  private static final Pattern CMAKE_WRAPPER = Pattern.compile("cmake_pch(_\\w+)?\\.\\w+");
  private static final Pattern INCLUDE = Pattern.compile("(?m)^#include [<\"](.+)[>\"]$");
  private static final long MAX_WRAPPER_BYTES = 1 << 20;

  private final Map<Path, Path> sourcesByOutput = new HashMap<>();
  private final OriginalHeaders originals;

  /** Takes the value of {@code --clang}, or an empty text for the installed one. */
  PrecompiledInputs(String clang) {
    originals = new OriginalHeaders(clang);
  }

  /** Notes an entry that precompiles the header {@code source}. */
  void learn(Path source, List<Flag> flags, Path directory) {
    for (Flag flag : flags) {
      if (flag.name().equals("-o")) {
        sourcesByOutput.put(FileNames.resolve(directory, flag.value()), source);
      }
    }
  }

  List<Flag> replaceIn(List<Flag> flags, Path directory, BiConsumer<String, String> dropped) {
    List<Flag> replaced = new ArrayList<>();
    Set<Path> included = new HashSet<>();
    for (Flag flag : flags) {
      List<String> headers;
      if (flag.name().equals("-include-pch")) {
        headers = sourceOf(FileNames.resolve(directory, flag.value())).stream().toList();
        dropped.accept(
            ShellWords.join(flag.words()),
            headers.isEmpty() ? "its source was not found" : "its source is parsed instead");
      } else if (flag.name().equals("-include")) {
        headers = List.of(headerBehind(flag.value(), flags, directory));
      } else {
        replaced.add(flag);
        continue;
      }
      headers.stream()
          .flatMap(header -> unwrapped(header, directory).stream())
          .filter(header -> included.add(FileNames.resolve(directory, header)))
          .map(header -> new Flag("-include", header, List.of("-include", header)))
          .forEach(replaced::add);
    }
    return replaced;
  }

  private Optional<String> sourceOf(Path output) {
    String name = output.toString();
    for (String suffix : SUFFIXES) {
      if (name.endsWith(suffix)) {
        Path beside = Path.of(name.substring(0, name.length() - suffix.length()));
        if (Files.isRegularFile(beside)) {
          return Optional.of(beside.toString());
        }
      }
    }
    return Optional.ofNullable(sourcesByOutput.get(output))
        .or(() -> originals.of(output))
        .map(Path::toString);
  }

  /** GCC finds {@code name.gch} on the include path even where {@code name} itself is not. */
  private String headerBehind(String name, List<Flag> flags, Path directory) {
    List<Path> folders = new ArrayList<>(List.of(directory));
    flags.stream()
        .filter(flag -> flag.name().equals("-I"))
        .forEach(flag -> folders.add(directory.resolve(flag.value())));
    for (Path folder : folders) {
      for (String suffix : SUFFIXES) {
        Path output = FileNames.resolve(folder, name + suffix);
        if (sourcesByOutput.containsKey(output)) {
          return sourceOf(output).orElse(name);
        }
      }
    }
    return name;
  }

  /** CMake's wrapper would turn the user's headers into system headers, and hide their findings. */
  private static List<String> unwrapped(String header, Path directory) {
    Path file = directory.resolve(header);
    if (!CMAKE_WRAPPER.matcher(String.valueOf(file.getFileName())).matches()) {
      return List.of(header);
    }
    try {
      return !Files.isRegularFile(file) || Files.size(file) > MAX_WRAPPER_BYTES
          ? List.of(header)
          : INCLUDE
              .matcher(SourceText.read(file).normalized())
              .results()
              .map(m -> m.group(1))
              .toList();
    } catch (IOException unreadable) {
      return List.of(header);
    }
  }
}
