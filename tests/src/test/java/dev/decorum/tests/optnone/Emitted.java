package dev.decorum.tests.optnone;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A function that a module of LLVM's IR defines.
 *
 * @param place "file:line" by the debug information, with no folder; empty for what the compiler
 *     generated
 */
record Emitted(String symbol, String place, Set<String> attributes) {
  /** Flags for optimized IR as clang hands it to LLVM, before inlining can remove a function. */
  static final List<String> TO_IR =
      List.of("-O2 -g -S -emit-llvm -Xclang -disable-llvm-passes -o -".split(" "));

  private static final Pattern DEFINITION = Pattern.compile("(?m)^define [^@]*@([^(]+).*");
  private static final Pattern NUMBERED = Pattern.compile("(?m)^(?:attributes )?([#!]\\d+) = (.*)");

  static List<Emitted> in(String module) {
    Map<String, String> numbered =
        NUMBERED.matcher(module).results().collect(toMap(m -> m.group(1), m -> m.group(2)));
    return DEFINITION
        .matcher(module)
        .results()
        .map(
            line -> {
              String attributes = numbered.getOrDefault(find(" (#\\d+)", line.group()), "");
              String debug = numbered.getOrDefault(find("!dbg (!\\d+)", line.group()), "");
              String file = numbered.getOrDefault(find(" file: (!\\d+)", debug), "");
              String place =
                  Path.of(find("filename: \"([^\"]*)", file)).getFileName()
                      + ":"
                      + find(" line: (\\d+)", debug);
              return new Emitted(
                  line.group(1),
                  debug.isEmpty() || debug.contains("DIFlagArtificial") ? "" : place,
                  Set.copyOf(List.of(attributes.split(" "))));
            })
        .toList();
  }

  static List<String> optnoneIn(String module) {
    return in(module).stream().filter(Emitted::isOptnone).map(Emitted::symbol).toList();
  }

  boolean isOptnone() {
    return attributes.contains("optnone");
  }

  private static String find(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    return found.find() ? found.group(1) : "";
  }
}
