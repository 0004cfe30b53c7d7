package dev.decorum.datalog;

import dev.decorum.datalog.RandomProgram.Aggregate;
import dev.decorum.datalog.RandomProgram.Atom;
import dev.decorum.datalog.RandomProgram.Clause;
import dev.decorum.datalog.RandomProgram.Comparison;
import dev.decorum.datalog.RandomProgram.Condition;
import dev.decorum.datalog.RandomProgram.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of a random program: every rule, as nested loops, until nothing changes. */
final class NaiveEvaluator {
  private final List<Set<List<Integer>>> relations = new ArrayList<>();
  private final Map<Integer, Map<Integer, List<List<Integer>>>> byFirstValue = new HashMap<>();
  private final Map<String, Integer> values = new HashMap<>();

  NaiveEvaluator(RandomProgram program) {
    program.arities.forEach(arity -> relations.add(new HashSet<>()));
    for (int relation = 0; relation < RandomProgram.INPUTS; relation++) {
      int[] cells = program.inputs.get(relation);
      int arity = program.arities.get(relation);
      for (int start = 0; start < cells.length; start += arity) {
        relations.get(relation).add(Arrays.stream(cells, start, start + arity).boxed().toList());
      }
    }
    for (List<Clause> stratum : program.strata) {
      boolean changed = true;
      while (changed) {
        changed = false;
        for (Clause clause : stratum) {
          Set<List<Integer>> derived = new HashSet<>();
          List<String> head = clause.head().arguments();
          solve(clause.body(), 0, () -> derived.add(head.stream().map(this::value).toList()));
          changed |= relations.get(clause.head().relation()).addAll(derived);
          byFirstValue.remove(clause.head().relation());
        }
      }
    }
  }

  /** Returns the rows as {@link Programs#rows} does, sorted. */
  List<String> rows(int relation) {
    return relations.get(relation).stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .sorted()
        .toList();
  }

  private Integer value(String argument) {
    return Character.isDigit(argument.charAt(0)) ? Integer.valueOf(argument) : values.get(argument);
  }

  private void solve(List<Condition> body, int at, Runnable solution) {
    if (at == body.size()) {
      solution.run();
      return;
    }
    Runnable rest = () -> solve(body, at + 1, solution);
    Condition condition = body.get(at);
    if (condition instanceof Atom atom) {
      List<Object> matches = new ArrayList<>();
      match(atom, atom.negated() ? matches::add : row -> rest.run());
      if (atom.negated() && matches.isEmpty()) {
        rest.run();
      }
    } else if (condition instanceof Comparison comparison) {
      int order = value(comparison.left()).compareTo(value(comparison.right()));
      String operator = comparison.operator().equals("!=") ? "<>" : comparison.operator();
      if (operator.contains(order < 0 ? "<" : order == 0 ? "=" : ">")) {
        rest.run();
      }
    } else if (condition instanceof Sum sum) {
      int total = value(sum.left()) + value(sum.right());
      with(sum.result(), sum.modulus() > 0 ? total % sum.modulus() : total, rest);
    } else if (condition instanceof Aggregate aggregate) {
      aggregate(aggregate).ifPresent(result -> with(aggregate.result(), result, rest));
    }
  }

  private void with(String variable, int value, Runnable rest) {
    values.put(variable, value);
    rest.run();
    values.remove(variable);
  }

  private void match(Atom atom, Consumer<List<Integer>> action) {
    List<String> arguments = atom.arguments();
    List<String> open = arguments.stream().filter(argument -> value(argument) == null).toList();
    for (List<Integer> row : candidates(atom)) {
      boolean matches = true;
      for (int column = 0; column < row.size() && matches; column++) {
        Integer known = value(arguments.get(column));
        if (known == null && !arguments.get(column).equals("_")) {
          values.put(arguments.get(column), row.get(column));
        }
        matches = known == null || known.equals(row.get(column));
      }
      if (matches) {
        action.accept(row);
      }
      open.forEach(values::remove);
    }
  }

  private Collection<List<Integer>> candidates(Atom atom) {
    Set<List<Integer>> all = relations.get(atom.relation());
    Integer first = atom.arguments().isEmpty() ? null : value(atom.arguments().get(0));
    if (first == null) {
      return all;
    }
    return byFirstValue
        .computeIfAbsent(
            atom.relation(),
            unused -> all.stream().collect(Collectors.groupingBy(row -> row.get(0))))
        .getOrDefault(first, List.of());
  }

  /** One atom without a repeated variable counts its tuples; any other body, distinct bindings. */
  private OptionalInt aggregate(Aggregate aggregate) {
    List<Atom> atoms =
        aggregate.body().stream()
            .flatMap(
                c -> c instanceof Atom atom && !atom.negated() ? Stream.of(atom) : Stream.empty())
            .toList();
    List<String> named = atoms.get(0).arguments().stream().filter(a -> a.startsWith("v")).toList();
    boolean countsTuples = atoms.size() == 1 && Set.copyOf(named).size() == named.size();
    Collection<Map<String, Integer>> solutions = countsTuples ? new ArrayList<>() : new HashSet<>();
    solve(aggregate.body(), 0, () -> solutions.add(Map.copyOf(values)));
    IntStream targets = solutions.stream().mapToInt(found -> found.get(aggregate.target()));
    return switch (aggregate.function()) {
      case "count" -> OptionalInt.of(solutions.size());
      case "sum" -> OptionalInt.of(targets.sum());
      case "min" -> targets.min();
      default -> targets.max();
    };
  }
}
