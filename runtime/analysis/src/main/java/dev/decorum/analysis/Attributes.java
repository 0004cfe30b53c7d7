package dev.decorum.analysis;

import dev.decorum.analysis.Results.Row;
import dev.decorum.facts.InputException;
import dev.decorum.facts.Position;
import dev.decorum.report.ListedFunction;
import dev.decorum.report.Listing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/** The answer of {@code decorum attributes} or {@code decorum why}. */
public record Attributes(Listing listing, Coverage coverage) {
  private static final List<String> RELATIONS =
      List.of("function", "attribute", "attribute_origin");

  /** Asks that an attribute has a value. */
  public record Condition(String key, String value) {
    /** Reads {@code KEY=VALUE}, or {@code KEY} for the value "yes". */
    public static Condition parse(String text) {
      int equals = text.indexOf('=');
      return equals < 0
          ? new Condition(text, "yes")
          : new Condition(text.substring(0, equals), text.substring(equals + 1));
    }
  }

  /** Lists the functions that meet all the conditions. */
  public static Attributes list(Analysis analysis, List<Condition> conditions) {
    List<String> relations = Coverage.and(RELATIONS);
    relations.add("core_shown");
    Results results = analysis.solve(relations);
    Map<Integer, List<ListedFunction>> functions = entries(results, "core_shown", f -> true);
    for (Condition condition : conditions) {
      functions.keySet().retainAll(meeting(condition, results));
    }
    addValues(results, functions);
    return new Attributes(
        Listing.attributes(flatten(functions.values())), Coverage.of(analysis, results));
  }

  /**
   * Explains the function that the user means.
   *
   * @param function a qualified name, the end of one, or {@code FILE:LINE}
   * @throws InputException with the candidates, if that is no function or several
   */
  public static Attributes explain(Analysis analysis, String function) {
    Set<Integer> asked = FunctionLookup.of(analysis).find(function);
    List<String> relations = Coverage.and(RELATIONS);
    relations.addAll(List.of("listed", "why_note", "why_chain"));
    relations.addAll(Chains.RELATIONS);
    Results results =
        analysis.solveAbout(asked.stream().mapToInt(Integer::intValue).toArray(), relations);
    Map<Integer, List<ListedFunction>> functions = entries(results, "listed", asked::contains);
    if (functions.isEmpty()) {
      functions = unlisted(results, asked);
    }
    if (functions.isEmpty()) {
      throw new InputException(
          "the rules say nothing about '" + function + "'; ask about a function that calls it");
    }
    addValues(results, functions);
    Chains chains = new Chains(results);
    extend(
        functions,
        results.rows("why_note"),
        (entry, row) -> Chains.addNote(entry.why(row.text(1)), row, 2));
    extend(
        functions,
        results.rows("why_chain"),
        (entry, row) -> chains.addChain(entry.why(row.text(1)), row, 2));
    return new Attributes(Listing.why(flatten(functions.values())), Coverage.of(analysis, results));
  }

  private static Map<Integer, List<ListedFunction>> entries(
      Results results, String relation, IntPredicate wanted) {
    Map<Integer, String> names = results.functionNames(wanted);
    Map<Integer, List<ListedFunction>> functions = new HashMap<>();
    for (Row row : results.rows(relation)) {
      String name = names.get(row.number(0));
      Position position = name == null ? null : row.position(1);
      if (name != null && position != null) {
        functions
            .computeIfAbsent(row.number(0), f -> new ArrayList<>(1))
            .add(new ListedFunction(name, position));
      }
    }
    return functions;
  }

  /** A library's function is not listed, so it stands where its explanation starts. */
  private static Map<Integer, List<ListedFunction>> unlisted(Results results, Set<Integer> asked) {
    Map<Integer, Position> positions = new HashMap<>();
    BiConsumer<Integer, Position> offer =
        (f, at) -> positions.merge(f, at, (a, b) -> a.compareTo(b) < 0 ? a : b);
    for (Row row : results.rows("why_note")) {
      Position at = row.position(3);
      if (at != null && asked.contains(row.number(0))) {
        offer.accept(row.number(0), at);
      }
    }
    for (Row row : results.rows("chain_step")) {
      Position at = row.position(2);
      if (at != null && asked.contains(row.number(1))) {
        offer.accept(row.number(1), at);
      }
    }
    Map<Integer, String> names = results.functionNames(asked::contains);
    Map<Integer, List<ListedFunction>> functions = new HashMap<>();
    positions.forEach(
        (f, at) -> functions.put(f, List.of(new ListedFunction(names.getOrDefault(f, ""), at))));
    return functions;
  }

  private static Set<Integer> meeting(Condition condition, Results results) {
    Set<Integer> functions = new HashSet<>();
    Set<String> keys = new TreeSet<>();
    Set<String> values = new TreeSet<>();
    for (Row row : results.rows("attribute")) {
      keys.add(row.text(1));
      if (row.text(1).equals(condition.key)) {
        values.add(row.text(2));
        if (row.text(2).equals(condition.value)) {
          functions.add(row.number(0));
        }
      }
    }
    if (values.isEmpty() && !keys.isEmpty()) {
      String known = "the attributes here are " + String.join(", ", keys);
      throw new InputException(
          "no function has an attribute '"
              + condition.key
              + "'"
              + Spelling.advice(condition.key, keys, known));
    }
    return functions;
  }

  private static void addValues(Results results, Map<Integer, List<ListedFunction>> functions) {
    extend(
        functions,
        results.rows("attribute"),
        (entry, row) -> entry.attribute(row.text(1), row.text(2)));
    extend(
        functions,
        results.rows("attribute_origin"),
        (entry, row) -> entry.origin(row.text(1), row.text(2)));
  }

  private static void extend(
      Map<Integer, List<ListedFunction>> functions,
      List<Row> rows,
      BiConsumer<ListedFunction, Row> addition) {
    for (Row row : rows) {
      for (ListedFunction entry : functions.getOrDefault(row.number(0), List.of())) {
        addition.accept(entry, row);
      }
    }
  }

  private static List<ListedFunction> flatten(Collection<List<ListedFunction>> entries) {
    List<ListedFunction> all = new ArrayList<>();
    entries.forEach(all::addAll);
    return all;
  }
}
