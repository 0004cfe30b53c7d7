package dev.decorum.analysis;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.decorum.datalog.Kind;
import dev.decorum.datalog.Solution;
import dev.decorum.datalog.Tuples;
import dev.decorum.facts.Position;
import dev.decorum.facts.SourceMap;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The relations that one evaluation was asked for. */
public final class Results {
  private final Solution solution;
  private final SourceMap sourceMap;

  /** Thousands of rows repeat one message or hint, and share its string. */
  private final IntObjectHashMap<String> symbols = new IntObjectHashMap<>();

  public Results(Solution solution, SourceMap sourceMap) {
    this.solution = solution;
    this.sourceMap = sourceMap;
  }

  public Solution solution() {
    return solution;
  }

  public SourceMap sourceMap() {
    return sourceMap;
  }

  /** One tuple. Columns count from 0. */
  public record Row(Tuples tuples, int index, Results results) {
    public int number(int column) {
      return tuples.get(index, column);
    }

    public String text(int column) {
      return tuples.declaration().attributes().get(column).kind() == Kind.SYMBOL
          ? results.symbol(number(column))
          : tuples.text(index, column);
    }

    /** Returns where the site in this column stands, or null if a rule made the number up. */
    public @Nullable Position position(int column) {
      return results.sourceMap.positionOf(number(column));
    }
  }

  /** Returns a view of a relation's tuples, in no particular order. */
  public List<Row> rows(String relation) {
    Tuples tuples = solution.tuples(relation);
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return new Row(tuples, index, Results.this);
      }

      @Override
      public int size() {
        return tuples.size();
      }
    };
  }

  /** Returns the names of the {@code wanted} functions. It needs the relation {@code function}. */
  public Map<Integer, String> functionNames(IntPredicate wanted) {
    Tuples functions = solution.tuples("function");
    Map<Integer, String> names = new HashMap<>();
    for (int row = 0; row < functions.size(); row++) {
      if (wanted.test(functions.get(row, 0))) {
        names.merge(
            functions.get(row, 0), functions.text(row, 1), (a, b) -> a.compareTo(b) < 0 ? a : b);
      }
    }
    return names;
  }

  private String symbol(int number) {
    String text = symbols.get(number);
    if (text == null) {
      text = solution.symbol(number);
      symbols.put(number, text);
    }
    return text;
  }
}
