package dev.decorum.datalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded program with recursion, negation, arithmetic and aggregates. Each body is grounded from
 * left to right, and is printed in another order. An argument is a variable, a number or {@code _}.
 */
final class RandomProgram {
  static final int INPUTS = 3;
  private static final List<String> COMPARISONS = List.of("=", "!=", "<", "<=", ">", ">=");
  private static final List<String> AGGREGATES = List.of("count", "sum", "min", "max");

  sealed interface Condition {}

  record Atom(int relation, List<String> arguments, boolean negated) implements Condition {
    @Override
    public String toString() {
      return (negated ? "!r" : "r") + relation + "(" + String.join(", ", arguments) + ")";
    }
  }

  record Comparison(String left, String operator, String right) implements Condition {
    @Override
    public String toString() {
      return left + " " + operator + " " + right;
    }
  }

  /** A modulus of 0 stands for none. */
  record Sum(String result, String left, String right, int modulus) implements Condition {
    @Override
    public String toString() {
      return result + " = (" + left + " + " + right + ")" + (modulus > 0 ? " % " + modulus : "");
    }
  }

  record Aggregate(String result, String function, String target, List<Condition> body)
      implements Condition {
    @Override
    public String toString() {
      return result + " = " + function + " " + target + " : { " + join(body) + " }";
    }
  }

  record Clause(Atom head, List<Condition> body) {}

  final List<Integer> arities = new ArrayList<>();

  /** For each input relation, its cells. Rows repeat. */
  final List<int[]> inputs = new ArrayList<>();

  /** The clauses of each stratum. */
  final List<List<Clause>> strata = new ArrayList<>();

  private final Random random;
  private final int domain;

  /** Values are spread by this factor, so that some keys are too sparse for a bitmap. */
  private final int spacing;

  private final boolean large;
  private int variables;

  RandomProgram(long seed, boolean large) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.large = large;
    domain = large ? 40 + random.nextInt(40) : 3 + random.nextInt(8);
    spacing = random.nextBoolean() ? 1 : 1009;
    for (int relation = 0; relation < INPUTS; relation++) {
      int arity = large && relation == 0 ? 2 : relation + 1;
      int rows = large ? 200 + random.nextInt(900) : random.nextInt(4 * domain);
      arities.add(arity);
      inputs.add(IntStream.range(0, rows * arity).map(cell -> value()).toArray());
    }
    for (int stratum = 1 + random.nextInt(3); stratum > 0; stratum--) {
      addStratum();
    }
  }

  private int value() {
    return random.nextInt(domain) * spacing;
  }

  private void addStratum() {
    int first = arities.size();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      arities.add(large ? 1 + random.nextInt(2) : random.nextInt(4));
    }
    List<Clause> clauses = new ArrayList<>();
    for (int relation = first; relation < arities.size(); relation++) {
      clauses.add(clause(relation, first, first));
      for (int count = random.nextInt(3); count > 0; count--) {
        clauses.add(clause(relation, first, arities.size()));
      }
    }
    strata.add(clauses);
  }

  /** Relations before {@code complete} may be negated, and those before {@code readable} read. */
  private Clause clause(int relation, int complete, int readable) {
    List<String> bound = new ArrayList<>();
    List<Condition> body = new ArrayList<>();
    for (int count = 1 + random.nextInt(large ? 2 : 4); count > 0; count--) {
      boolean recursive = readable > complete && random.nextBoolean();
      body.add(
          atom(recursive ? random.nextInt(complete, readable) : random.nextInt(complete), bound));
    }
    addFilters(body, bound, complete);
    if (random.nextInt(3) == 0) {
      String result = fresh();
      body.add(aggregate(result, bound, complete));
      body.add(new Sum(fresh(), result, known(bound), domain * spacing));
      bound.add("v" + variables);
    }
    if (random.nextInt(4) == 0) {
      String result = fresh();
      body.add(new Sum(result, known(bound), Integer.toString(value()), 0));
      int other = random.nextInt(readable);
      body.add(new Atom(other, arguments(other, () -> random.nextBoolean() ? result : "_"), false));
    }
    // Sums of spread values would soon fill the gaps between them.
    if (spacing > 1 && readable > complete) {
      body.stream()
          .filter(Sum.class::isInstance)
          .forEach(sum -> bound.remove(((Sum) sum).result()));
    }
    return new Clause(new Atom(relation, arguments(relation, () -> known(bound)), false), body);
  }

  private void addFilters(List<Condition> body, List<String> bound, int complete) {
    while (random.nextInt(3) == 0) {
      body.add(new Comparison(known(bound), pick(COMPARISONS), known(bound)));
    }
    if (random.nextInt(3) == 0) {
      int negated = random.nextInt(complete);
      body.add(
          new Atom(
              negated,
              arguments(negated, () -> random.nextInt(5) == 0 ? "_" : known(bound)),
              true));
    }
  }

  private Aggregate aggregate(String result, List<String> outside, int complete) {
    List<String> bound = new ArrayList<>(outside);
    List<Condition> body = new ArrayList<>();
    for (int count = large ? 1 : 1 + random.nextInt(2); count > 0; count--) {
      body.add(atom(random.nextInt(complete), bound));
    }
    addFilters(body, bound, complete);
    List<String> locals = bound.subList(outside.size(), bound.size());
    String function = locals.isEmpty() ? "count" : pick(AGGREGATES);
    return new Aggregate(result, function, function.equals("count") ? "" : pick(locals), body);
  }

  /** In a large program the first argument joins, which keeps the naive evaluator's work small. */
  private Atom atom(int relation, List<String> bound) {
    List<String> arguments = new ArrayList<>();
    for (int column = 0; column < arities.get(relation); column++) {
      int choice = large && column == 0 && !bound.isEmpty() ? 1 : random.nextInt(large ? 20 : 10);
      if (choice == 0) {
        arguments.add("_");
      } else if (choice <= 3) {
        arguments.add(known(bound));
      } else {
        arguments.add(fresh());
        bound.add(arguments.get(column));
      }
    }
    return new Atom(relation, arguments, false);
  }

  private List<String> arguments(int relation, Supplier<String> source) {
    return IntStream.range(0, arities.get(relation)).mapToObj(column -> source.get()).toList();
  }

  private String fresh() {
    return "v" + ++variables;
  }

  private String known(List<String> bound) {
    return bound.isEmpty() || random.nextInt(10) == 0 ? Integer.toString(value()) : pick(bound);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String join(List<Condition> conditions) {
    return conditions.stream().map(Condition::toString).collect(Collectors.joining(", "));
  }

  /** Returns the declarations and the rules. Every derived relation is an output. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int relation = 0; relation < arities.size(); relation++) {
      String attributes =
          IntStream.range(0, arities.get(relation))
              .mapToObj(column -> "c" + column + ": number")
              .collect(Collectors.joining(", "));
      text.append(".decl r" + relation + "(" + attributes + ") ");
      text.append(relation < INPUTS ? ".input r" : ".output r").append(relation).append('\n');
    }
    Random order = new Random(variables);
    for (List<Clause> stratum : strata) {
      for (Clause clause : stratum) {
        List<Condition> body = new ArrayList<>(clause.body());
        Collections.shuffle(body, order);
        text.append(clause.head()).append(" :- ").append(join(body)).append(".\n");
      }
    }
    return text.toString();
  }
}
