package dev.decorum.tests;

import dev.decorum.facts.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program with its right answers in comments; {@code tests/cases/README.md} has the format.
 *
 * @param arguments the source files, and then the words of the {@code args:} marker
 * @param wants "file:line rule" for each finding
 * @param hasMarkers false for a case that could not fail
 */
public record Case(
    Path folder,
    List<String> arguments,
    Set<String> wants,
    List<State> states,
    boolean hasMarkers) {
  private static final Pattern SOURCE = Pattern.compile(".*\\.(c|cc|cpp|cxx|m|mm|d|swift)");
  private static final Pattern ARGS = Pattern.compile("// args: (.*)");
  private static final Pattern WORD = Pattern.compile("(?:[^\\s'\"]+|'[^']*'|\"[^\"]*\")+");
  private static final Pattern WANT = Pattern.compile("\\bwant: ([a-z-]+(?:, *[a-z-]+)*)");
  private static final Pattern IS = Pattern.compile("\\bis:((?: +\\w+=\\w+)+)");

  /** Every function whose name stands at "file:line" has this attribute. */
  public record State(String place, String key, String value) {}

  public static boolean isCase(Path entry) {
    return Files.isDirectory(entry) || SOURCE.matcher(entry.toString()).matches();
  }

  public static Case read(Path path) throws IOException {
    Path folder = Files.isDirectory(path) ? path : path.getParent();
    List<Path> files;
    try (Stream<Path> tree = Files.walk(path)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
    List<String> arguments = new ArrayList<>();
    List<String> options = List.of();
    Set<String> wants = new TreeSet<>();
    List<State> states = new ArrayList<>();
    boolean hasOracle = false;
    for (Path file : files) {
      String name = folder.relativize(file).toString();
      if (SOURCE.matcher(name).matches()) {
        arguments.add(name);
      }
      int number = 0;
      for (String line : SourceText.read(file).text().lines().toList()) {
        String place = name + ":" + ++number;
        hasOracle |= line.contains("oracle:");
        Matcher args = ARGS.matcher(line);
        options = args.find() ? words(args.group(1)) : options;
        for (String rule : items(WANT, line)) {
          wants.add(place + " " + rule);
        }
        for (String pair : items(IS, line)) {
          String[] parts = pair.split("=", 2);
          states.add(new State(place, parts[0], parts[1]));
        }
      }
    }
    arguments.addAll(options);
    return new Case(
        folder, arguments, wants, states, hasOracle || !wants.isEmpty() || !states.isEmpty());
  }

  public boolean wantsRule(String rule) {
    return wants.stream().anyMatch(want -> want.endsWith(" " + rule));
  }

  private static List<String> items(Pattern marker, String line) {
    Matcher found = marker.matcher(line);
    return found.find() ? List.of(found.group(1).strip().split("[, ]+")) : List.of();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(MatchResult::group)
        .map(word -> word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2"))
        .toList();
  }
}
