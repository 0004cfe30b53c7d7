package dev.decorum.souffle;

import dev.decorum.datalog.Declaration;
import dev.decorum.datalog.Proof;
import dev.decorum.datalog.RuleProfile;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.Tuples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Soufflé's output, with the symbols of the input at their old numbers. */
final class SouffleSolution implements Solution {
  private final Map<String, Tuples> relations = new HashMap<>();
  private final List<String> symbols = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  SouffleSolution(List<String> supplied) {
    supplied.forEach(this::intern);
  }

  void read(Declaration relation, Path file) throws IOException {
    int[] cells = new int[0];
    int rows = Files.size(file) == 0 ? 0 : 1;
    if (relation.arity() > 0) {
      cells = QuotedCsv.read(file, relation.attributes(), this::intern);
      rows = cells.length / relation.arity();
    }
    relations.put(relation.name(), new StoredTuples(relation, cells, rows, symbols));
  }

  @Override
  public Tuples tuples(String relation) {
    Tuples tuples = relations.get(relation);
    if (tuples == null) {
      throw new IllegalArgumentException(relation + " was not wanted");
    }
    return tuples;
  }

  @Override
  public String symbol(int number) {
    return symbols.get(number);
  }

  @Override
  public List<RuleProfile> profile() {
    return List.of();
  }

  @Override
  public Proof prove(String relation, int row) {
    throw new IllegalStateException("Soufflé keeps no proofs");
  }

  private int intern(String symbol) {
    Integer known = numbers.putIfAbsent(symbol, symbols.size());
    if (known != null) {
      return known;
    }
    symbols.add(symbol);
    return symbols.size() - 1;
  }
}
