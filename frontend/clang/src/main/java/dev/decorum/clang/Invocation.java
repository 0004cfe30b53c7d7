package dev.decorum.clang;

import dev.decorum.facts.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How one file is parsed. It travels in a {@link Unit}'s arguments.
 *
 * @param compiler the family of the compiler that the build named
 * @param clang the value of {@code --clang}, or empty for the installed one
 * @param flags those of the build, which are left out if clang does not know them
 * @param typed those that the user gave after {@code --}
 */
record Invocation(
    String compiler, String clang, Dialect dialect, List<String> flags, List<String> typed) {
  static final String LANGUAGE = "c";
  private static final int FIRST_FLAG = 3;

  static Invocation of(Unit unit) {
    List<String> words = unit.arguments();
    int border = words.indexOf("--");
    return new Invocation(
        words.get(0),
        words.get(1),
        Dialect.labelled(words.get(2)).orElseThrow(),
        words.subList(FIRST_FLAG, border),
        words.subList(border + 1, words.size()));
  }

  /** Returns the unit's directory if a flag names a file relative to it, else the root. */
  static Path lookupDirectory(Unit unit) {
    boolean relative =
        of(unit).allFlags().stream()
            .anyMatch(
                flag ->
                    (flag.startsWith(FlagPolicy.FORCED_INCLUDE)
                            && !flag.startsWith(FlagPolicy.FORCED_INCLUDE + "/"))
                        || flag.startsWith("-imacros")
                        || flag.contains("module"));
    return relative ? unit.directory() : unit.directory().getRoot();
  }

  List<String> allFlags() {
    return Stream.concat(flags.stream(), typed.stream()).toList();
  }

  Unit toUnit(Path source, Path directory) {
    List<String> words = new ArrayList<>(List.of(compiler, clang, dialect.label));
    words.addAll(flags);
    words.add("--");
    words.addAll(typed);
    return new Unit(LANGUAGE, source, directory, List.of(source), words);
  }
}
