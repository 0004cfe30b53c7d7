package dev.decorum.analysis;

import dev.decorum.datalog.Attribute;
import dev.decorum.datalog.Program;
import dev.decorum.datalog.Proof;
import dev.decorum.datalog.Tuples;
import dev.decorum.facts.Position;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The answers to a goal, with names for functions and positions for sites. */
public final class Query {
  /**
   * One value for reading.
   *
   * @param isNumber whether {@code text} is a plain number
   */
  public record Cell(String text, boolean isNumber) {}

  /** One answer, which is row {@code index} of the goal. */
  public record Answer(int index, List<Cell> cells) {}

  private final Selection selection;
  private final Results results;
  private final Coverage coverage;
  private final Tuples goal;
  private final Map<Integer, String> functions;
  private final Map<Integer, String> units = new HashMap<>();

  /** Solves an analysis that was given a goal. */
  public Query(Analysis analysis, boolean withProofs) {
    List<String> relations = Coverage.and(List.of(Program.GOAL, "function", "unit"));
    selection = analysis.job().selection();
    results = withProofs ? analysis.solveWithProofs(relations) : analysis.solve(relations);
    coverage = Coverage.of(analysis, results);
    goal = results.solution().tuples(Program.GOAL);
    functions = results.functionNames(f -> true);
    results.rows("unit").forEach(row -> units.put(row.number(0), shown(row.text(1))));
  }

  public List<String> variables() {
    return goal.declaration().attributes().stream().map(Attribute::name).toList();
  }

  public int size() {
    return goal.size();
  }

  public Coverage coverage() {
    return coverage;
  }

  /** Returns the first answers, in an order that is the same on every engine. */
  public List<Answer> answers(int limit) {
    return IntStream.range(0, goal.size())
        .boxed()
        .sorted(this::compareRows)
        .limit(limit)
        .map(row -> new Answer(row, cells(goal, row)))
        .toList();
  }

  /** Returns why an answer holds: its premises are the tuples that matched the goal's atoms. */
  public Proof prove(Answer answer) {
    return results.solution().prove(Program.GOAL, answer.index);
  }

  /** Returns a proof's tuple as {@code calls(render, mix, src/a.cpp:3:5)}. */
  public String describe(Proof proof) {
    Tuples tuple = proof.tuple();
    List<Attribute> columns = tuple.declaration().attributes();
    StringJoiner atom = new StringJoiner(", ", tuple.declaration().name() + "(", ")");
    for (int i = 0; i < columns.size(); i++) {
      String text = cell(tuple, 0, i).text;
      atom.add(columns.get(i).types().contains("symbol") ? '"' + text + '"' : text);
    }
    return atom.toString();
  }

  /** Returns a proof's negations and constraints, such as {@code !safe(mix)}. */
  public List<String> conditionsOf(Proof proof) {
    return proof.conditions(this::nameOf);
  }

  private int compareRows(int a, int b) {
    List<Attribute> columns = goal.declaration().attributes();
    for (int i = 0; i < columns.size(); i++) {
      int order = goal.get(a, i) == goal.get(b, i) ? 0 : compareCells(columns.get(i), a, b, i);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private int compareCells(Attribute column, int a, int b, int i) {
    if (column.types().contains("Site")) {
      Position first = results.sourceMap().positionOf(goal.get(a, i));
      Position second = results.sourceMap().positionOf(goal.get(b, i));
      if (first != null && second != null) {
        return first.compareTo(second);
      }
    }
    Cell first = cell(goal, a, i);
    Cell second = cell(goal, b, i);
    if (first.isNumber && second.isNumber) {
      return Double.compare(Double.parseDouble(first.text), Double.parseDouble(second.text));
    }
    return first.isNumber != second.isNumber
        ? Boolean.compare(second.isNumber, first.isNumber)
        : first.text.compareTo(second.text);
  }

  private List<Cell> cells(Tuples tuples, int row) {
    return IntStream.range(0, tuples.declaration().arity())
        .mapToObj(column -> cell(tuples, row, column))
        .toList();
  }

  private Cell cell(Tuples tuples, int row, int column) {
    Attribute attribute = tuples.declaration().attributes().get(column);
    int value = tuples.get(row, column);
    Optional<String> name = nameOf(attribute, value);
    if (name.isPresent()) {
      return new Cell(name.get(), false);
    }
    return switch (attribute.kind()) {
      case NUMBER, UNSIGNED -> new Cell(tuples.text(row, column), true);
      case FLOAT -> {
        float number = Float.intBitsToFloat(value);
        yield new Cell(Float.toString(number), Float.isFinite(number));
      }
      case SYMBOL, RECORD, ADT -> new Cell(tuples.text(row, column), false);
    };
  }

  private Optional<String> nameOf(Attribute attribute, int value) {
    if (attribute.types().contains("Site")) {
      Position at = results.sourceMap().positionOf(value);
      return Optional.of(
          at == null ? "#" + value : shown(at.file()) + ":" + at.line() + ":" + at.column());
    }
    if (attribute.types().contains("Entity")) {
      return Optional.of(functions.getOrDefault(value, "#" + value));
    }
    return Optional.ofNullable(attribute.types().contains("Unit") ? units.get(value) : null);
  }

  private String shown(String file) {
    return selection.display(Path.of(file));
  }
}
