package dev.decorum.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.report.PlainText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the function that a user's words mean. */
final class FunctionLookup {
  private static final int MAX_CANDIDATES = 20;
  private static final int MAX_GUESSES = 8;
  private static final Pattern SCOPE = Pattern.compile("[:.]+");
  private static final Pattern PLACE = Pattern.compile("(.*?[^:]):(\\d{1,9})(?::(\\d{1,9}))?");

  /** A function that {@code attributes} lists. */
  record Entry(int function, String name, Position position) {}

  private final Selection selection;
  private final List<Entry> listed;
  private final Map<Integer, String> unlisted;

  FunctionLookup(Selection selection, List<Entry> listed, Map<Integer, String> unlisted) {
    this.selection = selection;
    this.listed = new ArrayList<>(listed);
    this.listed.sort(Comparator.comparing(Entry::position).thenComparing(Entry::name));
    this.unlisted = unlisted;
  }

  static FunctionLookup of(Analysis analysis) {
    Results results = analysis.solve(List.of("function", "listed"));
    Map<Integer, String> unlisted = results.functionNames(f -> true);
    List<Entry> listed = new ArrayList<>();
    for (Row row : results.rows("listed")) {
      Position position = row.position(1);
      String name = unlisted.get(row.number(0));
      if (position != null && name != null) {
        listed.add(new Entry(row.number(0), name, position));
      }
    }
    listed.forEach(entry -> unlisted.remove(entry.function));
    return new FunctionLookup(analysis.job().selection(), listed, unlisted);
  }

  /** Returns one function, or the several that share its position, as instantiations do. */
  Set<Integer> find(String words) {
    Matcher place = PLACE.matcher(words);
    if (place.matches()) {
      return findAt(words, place.group(1), Integer.parseInt(place.group(2)), place.group(3));
    }
    String typed = withoutParameters(words.strip());
    List<Predicate<String>> readings =
        List.of(
            name -> name.equals(typed) || withoutArguments(name).equals(typed),
            name -> endsWithName(name, typed) || endsWithName(withoutArguments(name), typed));
    for (Predicate<String> reading : readings) {
      List<Entry> matches = listed.stream().filter(entry -> reading.test(entry.name)).toList();
      if (matches.stream().map(Entry::position).distinct().count() > 1) {
        throw refusal("'" + words + "' is ambiguous; name one of these by FILE:LINE", matches);
      }
      if (!matches.isEmpty()) {
        return functionsOf(matches);
      }
    }
    for (Predicate<String> reading : readings) {
      Set<Integer> matches = findInLibraries(words, reading);
      if (!matches.isEmpty()) {
        return matches;
      }
    }
    throw notFound(words, typed);
  }

  private Set<Integer> findInLibraries(String words, Predicate<String> reading) {
    Map<Integer, String> matches = new HashMap<>(unlisted);
    matches.values().removeIf(reading.negate());
    List<String> names =
        matches.values().stream()
            .map(FunctionLookup::withoutArguments)
            .distinct()
            .sorted()
            .toList();
    if (names.size() > 1) {
      throw listing("'" + words + "' is ambiguous; name one of these in full", names);
    }
    return matches.keySet();
  }

  private Set<Integer> findAt(String words, String file, int line, @Nullable String column) {
    String exact = selection.directory().resolve(file).normalize().toString();
    List<Entry> inFile = listed.stream().filter(e -> e.position.file().equals(exact)).toList();
    if (inFile.isEmpty()) {
      inFile = listed.stream().filter(e -> e.position.file().endsWith("/" + file)).toList();
    }
    if (inFile.isEmpty()) {
      throw new InputException(
          "no analyzed function stands in " + file + "; 'decorum attributes' lists them all");
    }
    List<Entry> matches =
        inFile.stream()
            .filter(entry -> entry.position.line() == line)
            .filter(entry -> column == null || entry.position.column() == Integer.parseInt(column))
            .toList();
    if (matches.isEmpty()) {
      throw refusal(
          "no function's name stands at " + words + "; the nearest are",
          inFile.stream()
              .sorted(Comparator.comparingInt(entry -> Math.abs(entry.position.line() - line)))
              .limit(MAX_GUESSES)
              .toList());
    }
    if (matches.stream().map(entry -> entry.position.file()).distinct().count() > 1) {
      throw refusal("'" + words + "' is ambiguous; give the file's whole path", matches);
    }
    return functionsOf(matches);
  }

  private InputException notFound(String words, String typed) {
    String plain = withoutArguments(typed);
    List<Entry> guesses = List.of();
    // Many classes may have a method of that name, so the scopes count for as long as any fit.
    for (int parts = SCOPE.split(plain, -1).length; guesses.isEmpty() && parts > 0; parts--) {
      int kept = parts;
      guesses =
          Spelling.nearest(
              lastNames(plain, kept),
              listed,
              entry -> lastNames(withoutArguments(entry.name), kept),
              MAX_GUESSES);
    }
    String fault = "no function is named '" + words + "'";
    return guesses.isEmpty()
        ? new InputException(fault + "; 'decorum attributes' lists them all")
        : refusal(fault + "; did you mean one of these?", guesses);
  }

  private InputException refusal(String message, List<Entry> candidates) {
    return listing(
        message,
        candidates.stream()
            .map(
                entry ->
                    selection.display(Path.of(entry.position.file()))
                        + ":"
                        + entry.position.line()
                        + "  "
                        + withoutArguments(entry.name))
            .distinct()
            .toList());
  }

  private static InputException listing(String message, List<String> lines) {
    int hidden = lines.size() - MAX_CANDIDATES;
    return new InputException(
        message
            + lines.stream()
                .limit(MAX_CANDIDATES)
                .map(PlainText::of)
                .collect(joining("\n  ", "\n  ", ""))
            + (hidden > 0 ? "\n  and " + hidden + " more" : ""));
  }

  private static Set<Integer> functionsOf(List<Entry> entries) {
    return entries.stream().map(Entry::function).collect(toSet());
  }

  private static boolean endsWithName(String name, String end) {
    int start = name.length() - end.length();
    return name.endsWith(end) && start > 0 && ":.".indexOf(name.charAt(start - 1)) >= 0;
  }

  private static String lastNames(String name, int count) {
    List<String> parts = List.of(SCOPE.split(name, -1));
    return String.join(".", parts.subList(Math.max(0, parts.size() - count), parts.size()));
  }

  private static String withoutParameters(String typed) {
    return typed.endsWith("()") && !typed.endsWith("operator()")
        ? typed.substring(0, typed.length() - 2)
        : typed;
  }

  /** Drops template arguments, in the form {@code <...>} or {@code !(...)}. */
  private static String withoutArguments(String name) {
    StringBuilder plain = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (depth > 0) {
        depth += c == '<' || c == '(' ? 1 : c == '>' || c == ')' ? -1 : 0;
      } else if (c == '(' && name.startsWith("!", i - 1)) {
        plain.setLength(Math.max(0, plain.length() - 1));
        depth = 1;
      } else if (c == '<'
          && i > 0
          && Character.isJavaIdentifierPart(name.charAt(i - 1))
          && !name.startsWith("operator", i - "operator".length())) {
        depth = 1;
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
